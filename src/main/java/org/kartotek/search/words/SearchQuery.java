package org.kartotek.search.words;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;

/**
 * What was typed in a search, as conditions. No input is a syntax error.
 *
 * @param wanted what must all be found
 * @param whole the same as whole words, for the order of the results
 * @param phrase all the wanted words in a row, if there are several and no OR
 * @param excluded what must not be found
 */
public record SearchQuery(
        List<Condition> wanted, List<Condition> whole, Optional<Condition> phrase, List<Condition> excluded) {
    private static final Pattern PART =
            Pattern.compile("((?<![^\\s\\p{Z}])-)?(?:[\"“”„]([^\"“”„]*)[\"“”„]?|([^\\s\\p{Z}\"“”„]+))");
    /** These part a list of words, but not the digits of 3,5. */
    private static final Pattern LIST_MARKS = Pattern.compile("[;、。，；]|(?<![0-9]),|,(?![0-9])");

    private static final Pattern BEFORE_HALF_A_WORD = Pattern.compile(LineEndHyphens.CONJUNCTIONS + "|.*,");

    /** With no {@code match}, the words must be exact, and OR, a minus sign and «» have no meaning of their own. */
    public static SearchQuery parse(String text, Optional<Match> match) {
        String checked = Input.optional("q", text, Limits.QUERY);
        List<MatchResult> typed = PART.matcher(match.isPresent() ? checked.replaceAll("[«»]", "\"") : checked)
                .results()
                .toList();
        List<List<QueryPart>> choices = new ArrayList<>();
        List<QueryPart> excluded = new ArrayList<>();
        boolean afterOr = false;
        for (int at = 0; at < typed.size(); at++) {
            if (match.isPresent() && !afterOr && !choices.isEmpty() && isOr(typed, at)) {
                afterOr = true;
                continue;
            }
            boolean isExcluded = match.isPresent() && isExcluded(typed, at);
            for (QueryPart part : parts(typed.get(at))) {
                if (isExcluded) {
                    excluded.add(part);
                } else if (afterOr) {
                    choices.getLast().add(part);
                } else {
                    choices.add(new ArrayList<>(List.of(part)));
                }
                afterOr = false;
            }
        }
        return of(choices, excluded, match.orElse(Match.EXACT));
    }

    /** Removes from {@code ids} those that do not match. With only exclusions, all others match. */
    public void narrow(BitSet ids, Condition.Finder finder) {
        if (!wanted.isEmpty() || excluded.isEmpty()) {
            ids.and(Condition.all(wanted).find(finder));
        }
        if (!excluded.isEmpty() && !ids.isEmpty()) {
            ids.andNot(Condition.any(excluded).find(finder));
        }
    }

    /** All that looks for a wanted word. */
    public Set<Lookup> lookups() {
        return wanted.stream().flatMap(Condition::lookups).collect(Collectors.toSet());
    }

    private static SearchQuery of(List<List<QueryPart>> choices, List<QueryPart> excluded, Match match) {
        List<Condition> wanted = new ArrayList<>();
        for (int start = 0, end; start < choices.size(); start = end) {
            end = match == Match.BROAD ? Math.max(start + 1, endOfDigits(choices, start)) : start + 1;
            List<List<QueryPart>> run = choices.subList(start, end);
            Condition each = Condition.all(run.stream()
                    .map(choice -> anyOf(choice, part -> part.condition(match)))
                    .toList());
            // "12 34 56 78" may be four numbers or one.
            wanted.add(run.size() == 1 ? each : Condition.any(List.of(each, QueryPart.number(words(run)))));
        }
        boolean canBePhrase = choices.size() > 1 && choices.stream().allMatch(choice -> choice.size() == 1);
        return new SearchQuery(
                wanted.stream().distinct().toList(),
                choices.stream()
                        .map(choice -> anyOf(choice, QueryPart::whole))
                        .distinct()
                        .toList(),
                canBePhrase ? Optional.of(Condition.of(new Lookup.Phrase(words(choices), false))) : Optional.empty(),
                excluded.stream().map(part -> part.condition(match)).toList());
    }

    private static Condition anyOf(List<QueryPart> choice, Function<QueryPart, Condition> condition) {
        return Condition.any(choice.stream().map(condition).toList());
    }

    private static List<String> words(List<List<QueryPart>> choices) {
        return choices.stream()
                .flatMap(choice -> choice.getFirst().words().stream())
                .toList();
    }

    private static int endOfDigits(List<List<QueryPart>> choices, int start) {
        int end = start;
        while (end < choices.size()
                && choices.get(end).size() == 1
                && choices.get(end).getFirst().isDigits()) {
            end++;
        }
        return end;
    }

    private static List<QueryPart> parts(MatchResult typed) {
        Stream<QueryPart> parts = typed.group(2) != null
                ? Stream.of(QueryPart.of(typed.group(2), true))
                : LIST_MARKS.splitAsStream(typed.group(3)).map(text -> QueryPart.of(text, false));
        return parts.filter(part -> !part.words().isEmpty()).toList();
    }

    /** Anywhere but between two wanted words, OR is a word. */
    private static boolean isOr(List<MatchResult> typed, int at) {
        return typed.get(at).group().equals("OR")
                && at + 1 < typed.size()
                && !isExcluded(typed, at - 1)
                && !isExcluded(typed, at + 1);
    }

    /** A pasted title such as "Strassenbau und -unterhalt" excludes nothing. */
    private static boolean isExcluded(List<MatchResult> typed, int at) {
        return typed.get(at).group(1) != null
                && (at == 0
                        || !BEFORE_HALF_A_WORD
                                .matcher(typed.get(at - 1).group())
                                .matches());
    }
}
