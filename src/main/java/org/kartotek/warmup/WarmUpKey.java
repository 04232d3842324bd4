package org.kartotek.warmup;

import jakarta.servlet.http.HttpSession;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.kartotek.identity.Passwords;

/**
 * The secret by which the server knows its own requests. It is held in memory alone, and ends with all its sessions
 * before the server takes over the portal's port.
 */
final class WarmUpKey implements AutoCloseable {
    static final String HEADER = "Kartotek-Warm-Up";

    private static volatile @Nullable WarmUpKey valid;

    private final String secret = Passwords.random(32);
    private final Set<HttpSession> sessions = new HashSet<>();

    private WarmUpKey() {}

    static WarmUpKey issue() {
        WarmUpKey key = new WarmUpKey();
        valid = key;
        return key;
    }

    /** Runs the work if that is the secret of the valid key, which cannot end meanwhile. */
    static void ifValid(String given, Consumer<WarmUpKey> work) {
        WarmUpKey key = valid;
        if (key != null && MessageDigest.isEqual(bytes(key.secret), bytes(given))) {
            synchronized (key) {
                if (key.equals(valid)) {
                    work.accept(key);
                }
            }
        }
    }

    String secret() {
        return secret;
    }

    synchronized void endWithKey(HttpSession session) {
        sessions.add(session);
    }

    @Override
    public synchronized void close() {
        valid = null;
        for (HttpSession session : sessions) {
            try {
                session.invalidate();
            } catch (IllegalStateException e) {
                Logger.getLogger(WarmUpKey.class.getName()).log(Level.FINE, "The session had ended already.", e);
            }
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
