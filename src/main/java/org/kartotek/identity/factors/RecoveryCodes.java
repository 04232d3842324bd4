package org.kartotek.identity.factors;

import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kartotek.common.Sha256;

/** Makes and hashes recovery codes. Each has 80 random bits, so a fast hash is enough. */
final class RecoveryCodes {
    private static final int COUNT = 10;
    private static final int LENGTH = 16;

    /** It leaves out the letters that look like digits. */
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

    private static final SecureRandom RANDOM = new SecureRandom();

    private RecoveryCodes() {}

    static List<String> make() {
        return Stream.generate(RecoveryCodes::makeOne).limit(COUNT).toList();
    }

    /** Letter case, spaces and hyphens do not count, and a letter that looks like a digit is read as that. */
    static String hash(String username, String code) {
        String plain = code.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s-]", "")
                .replace('o', '0')
                .replaceAll("[il]", "1");
        return Sha256.of(username, plain);
    }

    private static String makeOne() {
        StringBuilder code = new StringBuilder();
        for (int i = 0; i < LENGTH; i++) {
            code.append(i > 0 && i % 4 == 0 ? "-" : "").append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
        }
        return code.toString();
    }
}
