package org.kartotek.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.util.Collections;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;

/** The key store with which the server serves HTTPS without a proxy. */
record Tls(Path file, String password, String alias, KeyStore keys) {
    static Optional<Tls> configured() throws CannotStart {
        String name = System.getenv().getOrDefault("KARTOTEK_TLS_KEYSTORE", "");
        String password = System.getenv().getOrDefault("KARTOTEK_TLS_PASSWORD", "");
        if (name.isBlank()) {
            return Optional.empty();
        }
        try {
            KeyStore keys = KeyStore.getInstance(new File(name), password.toCharArray());
            for (String alias : Collections.list(keys.aliases())) {
                if (keys.isKeyEntry(alias)) {
                    return Optional.of(new Tls(Path.of(name).toAbsolutePath(), password, alias, keys));
                }
            }
            throw new KeyStoreException("it holds no private key");
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new CannotStart("KARTOTEK_TLS_KEYSTORE must be a PKCS #12 file that KARTOTEK_TLS_PASSWORD opens ("
                    + e.getMessage() + ").");
        }
    }

    /** Points Java at the key store, and returns the commands that turn on HTTPS in Payara. */
    String configurePayara() {
        System.setProperty("javax.net.ssl.keyStore", file.toString());
        System.setProperty("javax.net.ssl.keyStorePassword", password);
        String protocol = "set configs.config.server-config.network-config.protocols.protocol.http-listener.";
        return protocol + "security-enabled=true\n" + protocol + "ssl.cert-nickname=" + alias + "\n";
    }

    SSLSocketFactory serverSockets() throws GeneralSecurityException {
        KeyManagerFactory key = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        key.init(keys, password.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(key.getKeyManagers(), null, null);
        return context.getSocketFactory();
    }

    /** Makes connections that trust this server's certificate. */
    SSLSocketFactory clientSockets() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context.getSocketFactory();
    }

    /** Lets the launcher's health check trust the server by its certificate, whatever its host name. */
    void trustIn(HttpsURLConnection connection) throws GeneralSecurityException {
        connection.setSSLSocketFactory(clientSockets());
        java.security.cert.Certificate own = keys.getCertificate(alias);
        connection.setHostnameVerifier((host, session) -> {
            try {
                return session.getPeerCertificates()[0].equals(own);
            } catch (IOException unverified) {
                return false;
            }
        });
    }
}
