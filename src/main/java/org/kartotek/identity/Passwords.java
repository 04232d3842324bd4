package org.kartotek.identity;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;

/** Hashes passwords by Argon2id, with 19 MiB of memory and two passes. The parameters are stored with each hash. */
public final class Passwords {
    public static final int MIN_LENGTH = 8;
    public static final int MAX_LENGTH = 256;

    /** The tests' shared server lowers this, since they make thousands of users. */
    private static final int KIBIBYTES = Integer.getInteger("kartotek.test.hashKibibytes", 19 * 1024);

    private static final Argon2Function ARGON2 = Argon2Function.getInstance(KIBIBYTES, 2, 1, 32, Argon2.ID);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Semaphore HASHING = new Semaphore(4, true);
    private static final String DECOY = hash(random(16));

    private Passwords() {}

    /** Random bytes as text that is safe in a header or a form. */
    public static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    /** A random id of 16 hexadecimal digits, for what a list shows. It is no secret. */
    public static String randomId() {
        return HexFormat.of().toHexDigits(RANDOM.nextLong());
    }

    public static String requireValid(String field, @Nullable String password) {
        if (password == null || password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw Refusal.invalid(field, "invalid_value.password", Input.label(field), MIN_LENGTH, MAX_LENGTH);
        }
        return password;
    }

    static String hash(String password) {
        return queued(() -> ARGON2.hash(normalised(password), random(18)).getResult());
    }

    /** The check takes as long without a hash as with one, so that timing does not tell which usernames exist. */
    static boolean matches(String password, @Nullable String hash) {
        String known = hash == null ? DECOY : hash;
        return password.length() <= MAX_LENGTH
                && queued(() -> Argon2Function.getInstanceFromHash(known).check(normalised(password), known))
                && hash != null;
    }

    /** Keyboards differ in how they compose a letter such as å. */
    private static String normalised(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    /** Each hash takes memory, so a flood of sign-ins must queue. */
    private static <T> T queued(Supplier<T> work) {
        HASHING.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            HASHING.release();
        }
    }
}
