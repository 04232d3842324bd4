package org.kartotek.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.search.words.WantedWords;
import org.kartotek.search.words.Words;

/**
 * A passage of a record's text, files or conversations, in pieces that are either a word that was searched for or the
 * text between.
 *
 * @param file the attachment that the passage is from
 */
public record Snippet(List<Piece> pieces, @Nullable FilePlace file, boolean inConversation) {
    public record Piece(String text, boolean match) {}

    /** {@code inside} and {@code page} are those of a {@link FileSection}. */
    public record FilePlace(long document, String name, String inside, int page) {
        static FilePlace read(String stored) {
            String[] parts = stored.split("\t", 4);
            return new FilePlace(Long.parseLong(parts[0]), parts[3], parts[2], Integer.parseInt(parts[1]));
        }

        String write() {
            return document + "\t" + page + "\t" + inside + "\t" + name;
        }

        /** Such as "plans.zip › quay.pdf, page 3". */
        public String describe() {
            String file = inside.isEmpty() ? name : name + " › " + inside;
            return page == 0 ? file : Messages.text("search.onPageOf", file, page);
        }

        /** Whether a browser can open the file at that page. */
        public boolean opensAtPage() {
            return page > 0 && inside.isEmpty() && name.toLowerCase(Locale.ROOT).endsWith(".pdf");
        }
    }

    public static final Snippet NONE = new Snippet(List.of(), null, false);

    private static final int WORDS_BEFORE = 8;
    private static final int WORDS = 28;
    private static final Pattern CLOSING_MARKS = Pattern.compile("\\p{IsPunctuation}{1,8}");

    /** For a record whose text and files have no match. If only the title has, that is the passage. */
    static Snippet of(RecordMetadata metadata, WantedWords wanted) {
        return Stream.of(
                        metadata.optionalTexts().stream().map(RecordMetadata.Text::value),
                        Stream.of(metadata.title()),
                        metadata.correspondents().stream().map(Correspondent::label))
                .flatMap(texts -> texts)
                .flatMap(text -> of(text, wanted).stream())
                .findFirst()
                .orElse(NONE);
    }

    /** The words around the text's first match. */
    static Optional<Snippet> of(String text, WantedWords wanted) {
        Deque<Integer> starts = new ArrayDeque<>();
        for (Words word = new Words(text, 0); word.next(); ) {
            starts.addLast(word.start());
            if (starts.size() > WORDS_BEFORE) {
                starts.removeFirst();
            }
            if (wanted.lengthAt(word) > 0) {
                return Optional.of(from(text, starts.getFirst(), wanted));
            }
        }
        return Optional.empty();
    }

    private static Snippet from(String text, int start, WantedWords wanted) {
        List<Piece> pieces = new ArrayList<>();
        String lead = start > 0 ? "… " : "";
        int done = start;
        int end = start;
        int leftOfMatch = 0;
        Words word = new Words(text, start);
        for (int count = 0; count < WORDS && word.next(); count++) {
            end = word.end();
            leftOfMatch = Math.max(leftOfMatch - 1, wanted.lengthAt(word));
            if (leftOfMatch > 0) {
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
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList(), null, false);
    }
}
