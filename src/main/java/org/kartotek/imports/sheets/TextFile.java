package org.kartotek.imports.sheets;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** A file of text, with the encoding that it turned out to have. */
record TextFile(Path path, Charset charset, boolean guessed) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 4_096;
    private static final Map<String, Pattern> NOT_TABLES = Map.of(
            "markup", Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table|meta|head|body)\\b"),
            "json", Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\""));

    /** A byte-order mark decides, then the named encoding, then whether the bytes are valid Unicode. */
    static TextFile of(Path path, @Nullable String encoding) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(SAMPLE);
        }
        Charset named = encoding == null ? null : charset(encoding);
        Charset known = fromByteOrderMark(start)
                .or(() -> Optional.ofNullable(named))
                .or(() -> detectUtf16(start))
                .orElse(null);
        TextFile file = new TextFile(path, known == null ? StandardCharsets.UTF_8 : known, false);
        try (Reader all = Files.newBufferedReader(path, file.charset)) {
            all.transferTo(Writer.nullWriter());
        } catch (CharacterCodingException e) {
            if (known != null) {
                throw Refusal.invalid("encoding", "unreadable_file.encoding", known.name());
            }
            file = new TextFile(path, WINDOWS, true);
        }
        checkIsTable(new String(start, file.charset).replace("\uFEFF", ""));
        return file;
    }

    /** Opens the text after any byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
        do {
            text.mark(1);
        } while (text.read() == '\uFEFF');
        text.reset();
        return text;
    }

    private static Optional<Charset> fromByteOrderMark(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.startsWith("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        return mark.startsWith("fffe") || mark.startsWith("feff")
                ? Optional.of(StandardCharsets.UTF_16)
                : Optional.empty();
    }

    /** In UTF-16 each separator, digit and Latin letter has a zero byte, always on the same side. */
    private static Optional<Charset> detectUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int at = 0; at < start.length; at++) {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
        }
        int side = zeros[0] > zeros[1] ? 0 : 1;
        return zeros[side] > start.length / 8 && zeros[side] > 4 * zeros[1 - side] && start.length % 2 == 0
                ? Optional.of(side == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    private static void checkIsTable(String start) {
        NOT_TABLES.forEach((kind, beginning) -> {
            if (beginning.matcher(start).lookingAt()) {
                throw Refusal.invalid("file", "unreadable_file." + kind);
            }
        });
        long controls = start.chars()
                .filter(letter -> letter > 0 && letter < ' ' && "\t\n\r\f\u001A\u001B".indexOf(letter) < 0)
                .count();
        if (start.startsWith("\0") || controls > 2 + start.length() / 50) {
            throw Refusal.invalid("file", "unreadable_file.binary");
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("encoding", "invalid_value.encoding", Input.quoted(name));
        }
    }
}
