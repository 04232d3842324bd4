package org.kartotek.letters.rendering;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes letters as PDF/A-2b. */
public final class LetterPdf {
    private LetterPdf() {}

    public static byte[] write(List<LetterLayout> letters, byte[] logo, Locale language) {
        throw new UnsupportedOperationException();
    }

    public static List<String> unprintable(LetterLayout letter) {
        return List.of();
    }

    public static boolean fits(LetterLayout letter) {
        return true;
    }

    public static Optional<byte[]> asLogo(byte[] file) {
        return Optional.empty();
    }
}
