package org.kartotek.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.lucene.util.IOUtils;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;

/** Encrypts the passwords that the portal must be able to use. The key is in neither the database nor a backup. */
public final class SecretCipher {
    private static final String VARIABLE = "KARTOTEK_SECRET_KEY";
    private static final int SHORTEST_KEY = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    private SecretCipher() {}

    /** The secret opens again only for the same {@code use}. */
    public static String encrypt(String secret, String use) {
        byte[] nonce = randomBytes(NONCE_BYTES);
        try {
            String key = key(true).orElseThrow(() -> Refusal.conflict("secret_key_required", VARIABLE, SHORTEST_KEY));
            byte[] encrypted =
                    cipher(Cipher.ENCRYPT_MODE, key, nonce, use).doFinal(secret.getBytes(StandardCharsets.UTF_8));
            return Base64.getEncoder()
                    .encodeToString(ByteBuffer.allocate(NONCE_BYTES + encrypted.length)
                            .put(nonce)
                            .put(encrypted)
                            .array());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Is empty if the key is missing or another, as after a restore on a new machine. */
    public static Optional<String> decrypt(String stored, String use) {
        Optional<String> key = key(false);
        if (key.isEmpty()) {
            return Optional.empty();
        }
        byte[] bytes = Base64.getDecoder().decode(stored);
        try {
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, key.get(), Arrays.copyOf(bytes, NONCE_BYTES), use);
            return Optional.of(
                    new String(cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES), StandardCharsets.UTF_8));
        } catch (GeneralSecurityException otherKey) {
            return Optional.empty();
        }
    }

    private static Cipher cipher(int mode, String key, byte[] nonce, String use) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(
                mode,
                new SecretKeySpec(HexFormat.of().parseHex(Sha256.of(key)), "AES"),
                new GCMParameterSpec(TAG_BITS, nonce));
        cipher.updateAAD(use.getBytes(StandardCharsets.UTF_8));
        return cipher;
    }

    /** Nodes on PostgreSQL share no folder, so they must all be given the key. */
    private static Optional<String> key(boolean mayMake) {
        Optional<String> given = InstallationSettings.variable(VARIABLE);
        if (given.isPresent() || Postgres.isUsed()) {
            return given.filter(key -> key.length() >= SHORTEST_KEY);
        }
        Path file = InstallationSettings.dataFolder().resolve("secret.key");
        try {
            if (mayMake && !Files.exists(file)) {
                // A temporary file is readable by its owner alone.
                Path unfinished = Files.createTempFile(InstallationSettings.dataFolder(), ".secret", "");
                Files.writeString(unfinished, HexFormat.of().formatHex(randomBytes(SHORTEST_KEY)));
                IOUtils.fsync(unfinished, false);
                Files.move(unfinished, file);
            }
            return Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
