package org.kartotek.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The small mails in {@code mails}, whose people are fictional, and damaged copies of them. */
public final class Mails {
    private static final Path FOLDER = Path.of("src/test/resources/mails");
    private static final List<String> PIECES = List.of(
            "\r\n",
            "\n\n",
            "\0",
            "=?",
            "?=",
            "=?utf-8?b?",
            "\"",
            ";",
            "--B1\n",
            "--B1--\n",
            "*0*=",
            "%",
            "\u00FF",
            "<table>",
            "<img src=cid:",
            "Content-Type: multipart/mixed; boundary=B1\n",
            "Content-Type: message/rfc822\n",
            "Content-Transfer-Encoding: base64\n",
            "; charset=utf-16",
            "begin 644 a\n",
            "Date: 31 Feb 99999 25:61\n");

    private Mails() {}

    public static byte[] named(String name) throws IOException {
        return Files.readAllBytes(FOLDER.resolve(name));
    }

    /** The same ones for the same seed. */
    public static List<byte[]> mutated(long seed, int count) throws IOException {
        List<byte[]> whole = new ArrayList<>(List.of(new OutlookFile("Outer")
                .rtf("{\\rtf1 Quay}")
                .attach("a.txt", new byte[9])
                .attach(new OutlookFile("Inner"))
                .bytes()));
        try (Stream<Path> files = Files.list(FOLDER)) {
            for (Path file : files.sorted().toList()) {
                whole.add(Files.readAllBytes(file));
            }
        }
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(at -> mutate(whole.get(at % whole.size()), random))
                .toList();
    }

    private static byte[] mutate(byte[] mail, Random random) {
        StringBuilder text = new StringBuilder(new String(mail, StandardCharsets.ISO_8859_1));
        for (int changes = 1 + random.nextInt(5); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(80));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(at, text.substring(at, end).repeat(random.nextInt(50)));
                case 2 -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
                case 3 -> text.insert(text.indexOf("\n", at) + 1, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
