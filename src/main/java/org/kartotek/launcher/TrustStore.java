package org.kartotek.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** The certificate authorities that this Java trusts. Payara would otherwise replace them with its own list. */
record TrustStore(List<X509Certificate> certificates) {
    private static final String FILE = "javax.net.ssl.trustStore";
    private static final String PASSWORD = "javax.net.ssl.trustStorePassword";
    private static final String ENCRYPTION = "keystore.pkcs12.certProtectionAlgorithm";
    private static final String DEFAULT_PASSWORD = "changeit";

    /** Reads the JDK's store, or the one that the usual system properties name. */
    static TrustStore read() throws CannotStart {
        String given = System.getProperty(FILE);
        String name = "The trust store " + (given == null ? "of the JDK in " + System.getProperty("java.home") : given);
        // Java would ignore a missing file, and silently trust its own list.
        if (given != null && !given.equals("NONE") && !Files.isReadable(Path.of(given))) {
            throw new CannotStart(name + " is missing or cannot be read. Correct -D" + FILE + ".");
        }
        boolean hasPassword = !System.getProperty(PASSWORD, "").isEmpty();
        try {
            List<X509Certificate> certificates = trusted(null);
            // Without its password, a PKCS #12 file opens as if it were empty.
            if (certificates.isEmpty() && !hasPassword) {
                certificates = trustedWithDefaultPassword(given == null ? jdkTrustStore() : Path.of(given), name);
            }
            if (certificates.isEmpty()) {
                throw new CannotStart(name + " holds no certificates.");
            }
            // A JDK comes with some that have expired, and Payara would print each of them at every start.
            return new TrustStore(given == null ? withoutExpired(certificates) : certificates);
        } catch (GeneralSecurityException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new CannotStart(
                    name + " cannot be opened (" + cause.getMessage() + "). Check the file, and -D" + PASSWORD + ".");
        }
    }

    /** Refuses a store of the operator's that cannot be used. The JDK's own is left to the Java that runs the server. */
    static void checkGivenOne() throws CannotStart {
        if (System.getProperty(FILE) != null) {
            read();
        }
    }

    /** Gives Payara a copy as PKCS #12 with the default password, which it can always open. */
    void handToPayara(Path runtime) throws IOException {
        Path copy = runtime.resolve("trusted.p12");
        // The certificates are public, and encrypting them would cost time whenever the copy is opened.
        System.setProperty(ENCRYPTION, "NONE");
        try (OutputStream out = Files.newOutputStream(copy)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (X509Certificate certificate : certificates) {
                store.setCertificateEntry("trusted-" + store.size(), certificate);
            }
            store.store(out, DEFAULT_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        } finally {
            System.clearProperty(ENCRYPTION);
        }
        System.setProperty(FILE, copy.toString());
        System.setProperty(PASSWORD, DEFAULT_PASSWORD);
        System.setProperty("javax.net.ssl.trustStoreType", "PKCS12");
        System.clearProperty("javax.net.ssl.trustStoreProvider");
    }

    private static List<X509Certificate> trustedWithDefaultPassword(Path file, String name) throws CannotStart {
        try {
            return trusted(KeyStore.getInstance(file.toFile(), DEFAULT_PASSWORD.toCharArray()));
        } catch (IOException | GeneralSecurityException | IllegalArgumentException wrongPassword) {
            throw new CannotStart(name + " needs its password. Give it with -D" + PASSWORD + ".");
        }
    }

    private static List<X509Certificate> withoutExpired(List<X509Certificate> certificates) {
        Instant now = Instant.now();
        return certificates.stream()
                .filter(certificate -> certificate.getNotAfter().toInstant().isAfter(now))
                .toList();
    }

    private static Path jdkTrustStore() {
        return Path.of(System.getProperty("java.home"), "lib", "security", "cacerts");
    }

    /** Lists a store's certificates. Null means Java's default store. */
    private static List<X509Certificate> trusted(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        return List.of(((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers());
    }
}
