package org.kartotek.versions;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kartotek.access.Keyed;

/** Marks the words that differ between two texts. */
public final class TextComparison {

    public enum Mark implements Keyed {
        SAME,
        REMOVED,
        ADDED
    }

    public record Piece(Mark mark, String text) implements Serializable {

        private static final int AROUND_A_CHANGE = 90;

        /** A long stretch that is the same keeps only its ends. */
        public String brief() {
            if (mark != Mark.SAME || text.codePointCount(0, text.length()) <= 3 * AROUND_A_CHANGE) {
                return text;
            }
            return text.substring(0, text.offsetByCodePoints(0, AROUND_A_CHANGE)) + " […] "
                    + text.substring(text.offsetByCodePoints(text.length(), -AROUND_A_CHANGE));
        }
    }

    private static final Pattern LINE = Pattern.compile("[^\\n]*+\\n|[^\\n]++");
    private static final Pattern WORD = Pattern.compile("\\d++(?:[.,]\\d++)++|[\\p{L}\\p{M}\\p{N}]++|\\s++|(?s).");

    /** The time grows with the square of the number of parts. Beyond this, a stretch is marked as replaced whole. */
    private static final int MOST_PARTS = 6_000;

    /** All the stretches of one comparison together are compared as far as this many parts. */
    private static final int MOST_PARTS_IN_ALL = 60_000;

    private final List<Mark> marks = new ArrayList<>();
    private final List<StringBuilder> texts = new ArrayList<>();
    private int comparedParts;

    private TextComparison() {}

    /** Without what was added the pieces are the first text, and without what was removed the second. */
    public static List<Piece> of(String before, String after) {
        TextComparison comparison = new TextComparison();
        comparison.compare(before, after, LINE);
        return IntStream.range(0, comparison.marks.size())
                .mapToObj(at -> new Piece(
                        comparison.marks.get(at), comparison.texts.get(at).toString()))
                .toList();
    }

    /** Lines are compared first, and then the words of the lines that differ. */
    private void compare(String before, String after, Pattern part) {
        List<String> old = split(before, part);
        List<String> now = split(after, part);
        int start = 0;
        while (start < Math.min(old.size(), now.size()) && old.get(start).equals(now.get(start))) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - end).equals(now.get(now.size() - 1 - end))) {
            end++;
        }
        add(Mark.SAME, old.subList(0, start));
        compareParts(old.subList(start, old.size() - end), now.subList(start, now.size() - end), part);
        add(Mark.SAME, old.subList(old.size() - end, old.size()));
    }

    private void compareParts(List<String> old, List<String> now, Pattern part) {
        int parts = old.size() + now.size();
        comparedParts += Math.min(parts, MOST_PARTS);
        if (parts > MOST_PARTS || comparedParts > MOST_PARTS_IN_ALL) {
            add(Mark.REMOVED, old);
            add(Mark.ADDED, now);
            return;
        }
        List<String> removed = new ArrayList<>();
        List<String> added = new ArrayList<>();
        List<AbstractDelta<String>> deltas = DiffUtils.diff(old, now, true).getDeltas();
        for (int at = 0; at < deltas.size(); at++) {
            AbstractDelta<String> delta = deltas.get(at);
            List<String> source = delta.getSource().getLines();
            // What only spacing separates is one change. Marked word by word, a rewritten sentence could not be read.
            boolean joinsChanges =
                    at > 0 && at < deltas.size() - 1 && source.stream().allMatch(String::isBlank);
            if (delta.getType() == DeltaType.EQUAL && !joinsChanges) {
                addChange(removed, added, part);
                add(Mark.SAME, source);
            } else {
                removed.addAll(source);
                added.addAll(delta.getTarget().getLines());
            }
        }
        addChange(removed, added, part);
    }

    /** Empties both lists. */
    private void addChange(List<String> removed, List<String> added, Pattern part) {
        if (part.equals(LINE)) {
            compare(String.join("", removed), String.join("", added), WORD);
        } else {
            add(Mark.REMOVED, removed);
            add(Mark.ADDED, added);
        }
        removed.clear();
        added.clear();
    }

    private void add(Mark mark, List<String> parts) {
        if (parts.isEmpty()) {
            return;
        }
        if (marks.isEmpty() || marks.getLast() != mark) {
            marks.add(mark);
            texts.add(new StringBuilder());
        }
        parts.forEach(texts.getLast()::append);
    }

    private static List<String> split(String text, Pattern part) {
        return part.matcher(text).results().map(MatchResult::group).toList();
    }
}
