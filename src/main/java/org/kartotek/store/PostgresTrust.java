package org.kartotek.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.sql.SQLException;
import java.util.Base64;
import java.util.Properties;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.ExceptionSummary;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.jdbc.SslMode;

/** Lets the driver check PostgreSQL's certificate against Java's trust store, which it would otherwise ignore. */
final class PostgresTrust {
    private static @Nullable Path written;

    private PostgresTrust() {}

    /** Does nothing if the operator has given the driver certificates, in the URL or in the driver's usual file. */
    static void addTo(Properties options, String url) throws SQLException {
        Properties all = Driver.parseURL(url, options);
        if (all != null
                && SslMode.of(all).verifyCertificate()
                && !PGProperty.SSL_ROOT_CERT.isPresent(all)
                && !Files.exists(defaultRootCertificate())) {
            PGProperty.SSL_ROOT_CERT.set(options, trustStoreAsPem().toString());
        }
    }

    private static Path defaultRootCertificate() {
        return System.getProperty("os.name").startsWith("Windows")
                ? Path.of(System.getenv().getOrDefault("APPDATA", ""), "postgresql", "root.crt")
                : Path.of(System.getProperty("user.home"), ".postgresql", "root.crt");
    }

    private static synchronized Path trustStoreAsPem() throws SQLException {
        if (written != null) {
            return written;
        }
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init((KeyStore) null);
            StringBuilder pem = new StringBuilder();
            for (X509Certificate certificate : ((X509TrustManager) trust.getTrustManagers()[0]).getAcceptedIssuers()) {
                pem.append("-----BEGIN CERTIFICATE-----\n")
                        .append(Base64.getMimeEncoder().encodeToString(certificate.getEncoded()))
                        .append("\n-----END CERTIFICATE-----\n");
            }
            Path folder =
                    Files.createDirectories(InstallationSettings.dataFolder().resolve("runtime"));
            written = Files.writeString(folder.resolve("trusted.pem"), pem);
            return written;
        } catch (IOException | GeneralSecurityException e) {
            throw new SQLException("Java's trust store cannot be used: " + ExceptionSummary.withMessages(e), e);
        }
    }
}
