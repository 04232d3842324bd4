package org.kartotek.approvals;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kartotek.letters.Enclosure;
import org.kartotek.letters.Letter;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.versions.TextComparison;

/**
 * How a letter differs from an earlier one. The title and the text have no pieces if their words are the same.
 *
 * @param formatting whether the record document differs in nothing but its formatting or links
 */
public record LetterChanges(
        List<TextComparison.Piece> title,
        List<TextComparison.Piece> text,
        boolean formatting,
        List<String> filesAdded,
        List<String> filesReplaced,
        List<String> filesRemoved,
        List<Correspondent> addresseesAdded,
        List<Correspondent> addresseesRemoved)
        implements Serializable {

    static final LetterChanges NONE =
            new LetterChanges(List.of(), List.of(), false, List.of(), List.of(), List.of(), List.of(), List.of());

    static LetterChanges between(Letter before, Letter after) {
        List<TextComparison.Piece> text =
                pieces(before.body().text(), after.body().text());
        List<Enclosure> newer = without(after.enclosures(), before.enclosures());
        return new LetterChanges(
                pieces(before.title(), after.title()),
                text,
                text.isEmpty() && !before.body().equals(after.body()),
                names(newer, file -> !has(before, file)),
                names(newer, file -> has(before, file)),
                names(before.enclosures(), file -> !has(after, file)),
                without(after.addressees(), before.addressees()),
                without(before.addressees(), after.addressees()));
    }

    public boolean areNone() {
        return !formatting
                && Stream.of(title, text, filesAdded, filesReplaced, filesRemoved, addresseesAdded, addresseesRemoved)
                        .allMatch(List::isEmpty);
    }

    private static List<TextComparison.Piece> pieces(String before, String after) {
        return before.equals(after) ? List.of() : TextComparison.of(before, after);
    }

    private static boolean has(Letter letter, Enclosure file) {
        return letter.enclosures().stream().anyMatch(own -> own.id() == file.id());
    }

    private static List<String> names(List<Enclosure> files, Predicate<Enclosure> wanted) {
        return files.stream().filter(wanted).map(Enclosure::name).toList();
    }

    private static <T> List<T> without(List<T> all, List<T> others) {
        return all.stream().filter(item -> !others.contains(item)).toList();
    }
}
