package org.kartotek.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.records.model.RecordMetadata;

/** A passage of a record's text or files, in pieces that are either a word that was searched for or the text between. */
public record Snippet(List<Piece> pieces) {
    public record Piece(String text, boolean match) {}

    public static final Snippet NONE = new Snippet(List.of());

    /** A sign that is a word by itself. The range comes first, since looking up a script is slow. */
    private static final String SIGN = "[[\\x{2E80}-\\x{10FFFF}]&&[\\p{IsHan}\\p{IsHiragana}]]";

    private static final Pattern WORD = Pattern.compile(SIGN + "|[\\p{L}\\p{N}\\p{M}&&[^" + SIGN + "]]++");
    private static final int WORDS_BEFORE = 8;
    private static final int WORDS = 28;

    /** For a record whose text and files have no match. If only the title has, that is the passage. */
    static Snippet of(RecordMetadata metadata, Predicate<String> wanted) {
        return Stream.concat(
                        metadata.optionalTexts().stream().map(RecordMetadata.Text::value), Stream.of(metadata.title()))
                .flatMap(text -> of(text, wanted).stream())
                .findFirst()
                .orElse(NONE);
    }

    /** The words around the text's first match. */
    static Optional<Snippet> of(String text, Predicate<String> wanted) {
        Deque<Integer> starts = new ArrayDeque<>();
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            starts.addLast(word.start());
            if (starts.size() > WORDS_BEFORE) {
                starts.removeFirst();
            }
            if (wanted.test(word.group())) {
                return Optional.of(from(text, starts.getFirst(), wanted));
            }
        }
        return Optional.empty();
    }

    private static Snippet from(String text, int start, Predicate<String> wanted) {
        List<Piece> pieces = new ArrayList<>();
        String lead = start > 0 ? "… " : "";
        int done = start;
        int end = start;
        for (MatchResult word : WORD.matcher(text)
                .region(start, text.length())
                .results()
                .limit(WORDS)
                .toList()) {
            end = word.end();
            if (wanted.test(word.group())) {
                pieces.add(new Piece(lead + text.substring(done, word.start()), false));
                pieces.add(new Piece(word.group(), true));
                lead = "";
                done = end;
            }
        }
        pieces.add(new Piece(text.substring(done, end) + (end < text.length() - 1 ? " …" : ""), false));
        return new Snippet(
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }
}
