package org.kartotek.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.records.model.RecordMetadata;

/** A passage of a record's text or files, in pieces that are either a word that was searched for or the text between. */
public record Snippet(List<Piece> pieces) {
    public record Piece(String text, boolean match) {}

    public static final Snippet NONE = new Snippet(List.of());

    private static final int WORDS_BEFORE = 8;
    private static final int WORDS = 28;
    private static final Pattern CLOSING_MARKS = Pattern.compile("\\p{IsPunctuation}{1,8}");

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
        for (Words word = new Words(text, 0); word.next(); ) {
            starts.addLast(word.start());
            if (starts.size() > WORDS_BEFORE) {
                starts.removeFirst();
            }
            if (wanted.test(word.text())) {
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
        Words word = new Words(text, start);
        for (int count = 0; count < WORDS && word.next(); count++) {
            end = word.end();
            if (wanted.test(word.text())) {
                pieces.add(new Piece(lead + text.substring(done, word.start()), false));
                pieces.add(new Piece(word.text(), true));
                lead = "";
                done = end;
            }
        }
        Matcher closing = CLOSING_MARKS.matcher(text).region(end, text.length());
        end = closing.lookingAt() ? closing.end() : end;
        pieces.add(new Piece(text.substring(done, end) + (end < text.length() - 1 ? " …" : ""), false));
        return new Snippet(
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }
}
