package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's PostgreSQL, on loopback and with data of its own that outlasts a restart. Without it, the test is skipped. */
public final class Postgresql implements AutoCloseable {
    static final Optional<Path> PROGRAMS = findPrograms();
    static final String MISSING = "PostgreSQL's server was not found. Install 'postgresql' from Debian or conda-forge,"
            + " and put initdb and pg_ctl on PATH, or their folder in POSTGRESQL_BIN.";

    private final Path programs = PROGRAMS.orElseGet(() -> abort(Console.skipping(MISSING)));
    private final int port = Portal.freePort();
    private final Path folder;

    /** The folder must be new. Each setting is a line of {@code postgresql.conf}. */
    public Postgresql(Path folder, String... settings) throws IOException {
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        run("initdb", "--auth=trust", "--username=postgres", "--encoding=UTF-8", "--no-sync");
        Files.writeString(
                folder.resolve("postgresql.conf"),
                """
                listen_addresses = '127.0.0.1'
                port = %d
                unix_socket_directories = ''
                max_connections = 300
                timezone = 'UTC'
                fsync = off
                %s
                """.formatted(port, String.join("\n", settings)),
                StandardOpenOption.APPEND);
        // The server is a daemon, and would outlive an interrupted build.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        start();
    }

    public String url() {
        return "postgresql://postgres@127.0.0.1:" + port + "/postgres";
    }

    public void start() {
        run("pg_ctl", "start", "--log=" + folder.resolve("server.log"));
    }

    /** From now on it takes connections over TLS alone. */
    public void useTls(CompanyCertificate certificate) throws IOException, GeneralSecurityException {
        close();
        Files.writeString(folder.resolve("server.crt"), certificate.certificatePem());
        Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("server.key"), certificate.keyPem()),
                PosixFilePermissions.fromString("rw-------"));
        Files.writeString(folder.resolve("postgresql.auto.conf"), "ssl = on\n");
        Files.writeString(folder.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 trust\n");
        start();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres");
    }

    public long number(String sql) throws SQLException {
        try (Connection connection = connect();
                ResultSet row = connection.createStatement().executeQuery(sql)) {
            row.next();
            return row.getLong(1);
        }
    }

    @Override
    public void close() {
        if (Files.exists(folder.resolve("postmaster.pid"))) {
            run("pg_ctl", "stop", "--mode=fast");
        }
    }

    private void run(String program, String... arguments) {
        List<String> command = new ArrayList<>();
        // PostgreSQL refuses to run as root. In a user namespace it has no privileges, and still owns the test's
        // folder.
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.addAll(List.of(programs.resolve(program).toString(), "--pgdata=" + folder));
        command.addAll(List.of(arguments));
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.onExit().join().exitValue())
                    .as("the exit status of %s, which printed: %s", command, output)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The setting if there is one, else PATH, else the newest of Debian's versions. */
    private static Optional<Path> findPrograms() {
        String given = System.getenv("POSTGRESQL_BIN");
        Stream<Path> onPath =
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(Path::of);
        Stream<Path> debian = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Arrays::stream)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"));
        Stream<Path> candidates = given != null ? Stream.of(Path.of(given)) : Stream.concat(onPath, debian);
        return candidates
                .filter(bin -> Stream.of("initdb", "pg_ctl", "postgres")
                        .map(bin::resolve)
                        .allMatch(Files::isExecutable))
                .findFirst();
    }
}
