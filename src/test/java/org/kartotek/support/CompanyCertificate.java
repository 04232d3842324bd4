package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A key and a certificate for 127.0.0.1, which no public authority has signed. */
public record CompanyCertificate(Path file, KeyStore keys) {
    public static final String PASSWORD = "key-password";
    private static final String ALIAS = "company";

    private static CompanyCertificate ofMailServers;

    /** GreenMail reads its certificate once for the whole JVM, so all tests must give it the same. */
    public static synchronized CompanyCertificate ofMailServers() throws Exception {
        if (ofMailServers == null) {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "certificate");
            ofMailServers = in(folder);
            System.setProperty(
                    "greenmail.tls.keystore.file", ofMailServers.file().toString());
            System.setProperty("greenmail.tls.keystore.password", PASSWORD);
        }
        return ofMailServers;
    }

    public static CompanyCertificate in(Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        String options = "-genkeypair -keyalg EC -dname CN=company -ext san=ip:127.0.0.1 -alias " + ALIAS
                + " -storepass " + PASSWORD + " -keystore";
        List<String> command = Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString()),
                        Stream.of(options.split(" ")),
                        Stream.of(file.toString()))
                .flatMap(words -> words)
                .toList();
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        return new CompanyCertificate(file, KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray()));
    }

    public Path writeTrustStore(Path target, String type, String password)
            throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance(type);
        trusted.load(null, null);
        trusted.setCertificateEntry(ALIAS, keys.getCertificate(ALIAS));
        try (OutputStream out = Files.newOutputStream(target)) {
            trusted.store(out, password.toCharArray());
        }
        return target;
    }

    public SSLContext serverContext() throws GeneralSecurityException {
        KeyManagerFactory key = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        key.init(keys, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(key.getKeyManagers(), null, null);
        return context;
    }

    public String certificatePem() throws GeneralSecurityException {
        return pem("CERTIFICATE", keys.getCertificate(ALIAS).getEncoded());
    }

    String keyPem() throws GeneralSecurityException {
        return pem("PRIVATE KEY", keys.getKey(ALIAS, PASSWORD.toCharArray()).getEncoded());
    }

    private static String pem(String kind, byte[] bytes) {
        return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes));
    }
}
