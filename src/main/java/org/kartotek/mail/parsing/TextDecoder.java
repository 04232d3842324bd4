package org.kartotek.mail.parsing;

import static java.util.Map.entry;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns bytes into text as mail programs do, whether the character set is named rightly, wrongly or not at all. */
record TextDecoder(MailContent content) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Programs that name one of these sets write the larger one that has it all. */
    private static final Map<String, String> MEANT = Map.ofEntries(
            entry("iso88591", "windows-1252"),
            entry("latin1", "windows-1252"),
            entry("iso88599", "windows-1254"),
            entry("iso88598i", "ISO-8859-8"),
            entry("tis620", "x-windows-874"),
            entry("gb2312", "GB18030"),
            entry("gbk", "GB18030"),
            entry("big5", "x-windows-950"),
            entry("shiftjis", "windows-31j"),
            entry("iso2022jp", "x-windows-iso2022jp"),
            entry("euckr", "x-windows-949"),
            entry("ksc56011987", "x-windows-949"),
            entry("macintosh", "x-MacRoman"),
            entry("cp65001", "UTF-8"));

    private static final Pattern UTF_7_RUN = Pattern.compile("\\+([A-Za-z0-9+/]*)-?");
    /** With fewer bytes outside ASCII than this, a detector only guesses. */
    private static final int FEWEST_BYTES_TO_DETECT = 16;

    String decode(byte[] bytes, String label) {
        String plainLabel =
                label.toLowerCase(Locale.ROOT).replaceFirst("^3d", "").replaceAll("[^a-z0-9]", "");
        if (plainLabel.endsWith("utf7")) {
            return utf7(new String(bytes, WESTERN));
        }
        Optional<Charset> named = byteOrderMark(bytes).or(() -> charset(label, plainLabel));
        Optional<String> asNamed = named.flatMap(charset -> strictly(bytes, charset));
        boolean isSingleByte = named.filter(
                        charset -> charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1)
                .isPresent();
        // Text in another character set is hardly ever valid UTF-8 by chance.
        Optional<String> text = isSingleByte && countOutsideAscii(bytes) > 0
                ? strictly(bytes, StandardCharsets.UTF_8).or(() -> asNamed)
                : asNamed.or(() -> escapedJapanese(bytes)).or(() -> strictly(bytes, StandardCharsets.UTF_8));
        return text.orElseGet(() -> guess(bytes, named)).replaceFirst("^\uFEFF", "");
    }

    private String guess(byte[] bytes, Optional<Charset> named) {
        content.warn(MailWarning.CHARACTER_SET);
        return named.filter(charset -> !charset.equals(StandardCharsets.UTF_8) && mostlyFits(bytes, charset))
                .or(() -> detect(bytes))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> mixed(bytes));
    }

    private static boolean mostlyFits(byte[] bytes, Charset charset) {
        long unknown = new String(bytes, charset)
                .chars()
                .filter(letter -> letter == '\uFFFD')
                .count();
        return unknown * 3 < countOutsideAscii(bytes) || countOutsideAscii(bytes) == 0;
    }

    private static Optional<Charset> charset(String label, String plainLabel) {
        if (plainLabel.matches("|(us)?ascii|ansix341968")) {
            return Optional.empty();
        }
        Stream<String> names = Stream.of(
                MEANT.getOrDefault(plainLabel, label.strip()),
                plainLabel,
                plainLabel.replaceFirst("^iso8859", "iso-8859-"),
                plainLabel.replaceFirst("^(windows|win|ansi|ms)", "cp"),
                "x-" + plainLabel);
        return names.filter(name -> name.matches("[A-Za-z0-9][\\w+.:-]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst();
    }

    private static Optional<Charset> byteOrderMark(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
        if (start.equals("efbbbf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        return Optional.of(StandardCharsets.UTF_16).filter(any -> start.startsWith("fffe") || start.startsWith("feff"));
    }

    private static Optional<String> escapedJapanese(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains("\u001B$B")
                ? strictly(bytes, Charset.forName("x-windows-iso2022jp"))
                : Optional.empty();
    }

    /** A Western text has few letters outside ASCII, and detectors often take it for something else. */
    private static Optional<Charset> detect(byte[] bytes) {
        int outside = countOutsideAscii(bytes);
        long inRuns = IntStream.range(1, bytes.length)
                .filter(at -> bytes[at] < 0 && bytes[at - 1] < 0)
                .count();
        if (outside < FEWEST_BYTES_TO_DETECT || inRuns * 3 < outside) {
            return Optional.empty();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.equals(StandardCharsets.UTF_8) && !charset.equals(WESTERN));
    }

    /** UTF-8 where it is valid and Western elsewhere, as when a gateway has added its footer. */
    private static String mixed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        for (CoderResult result = decoder.decode(in, out, true);
                result.isError();
                result = decoder.decode(in, out, true)) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }

    /** Java has no UTF-7, in which Exchange writes its reports of failed delivery. */
    private static String utf7(String text) {
        return UTF_7_RUN.matcher(text).replaceAll(run -> {
            byte[] bytes = HeaderText.base64(run.group(1));
            String decoded = new String(bytes, 0, bytes.length / 2 * 2, StandardCharsets.UTF_16BE);
            return Matcher.quoteReplacement(run.group(1).isEmpty() ? "+" : decoded);
        });
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }

    private static int countOutsideAscii(byte[] bytes) {
        return (int)
                IntStream.range(0, bytes.length).filter(at -> bytes[at] < 0).count();
    }
}
