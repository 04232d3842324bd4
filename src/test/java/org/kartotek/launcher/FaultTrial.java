package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Client;
import org.kartotek.support.Console;
import org.kartotek.support.Jar;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Town;

/** Too long for each build. The command is in docs/operations.md. */
class FaultTrial {
    private static final Map<String, String> SETTINGS = Map.of("KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD);

    /** What the server has acknowledged: records with their titles, documents with their content, and withdrawals. */
    private final Map<String, String> records = new ConcurrentHashMap<>();

    private final Map<String, String> documents = new ConcurrentHashMap<>();
    private final Set<String> withdrawn = ConcurrentHashMap.newKeySet();
    private final Random random = new Random(1);
    private Client anna;
    private Client bo;

    @Test
    void killsUnderLoadLoseNothing(@TempDir Path folder) throws Exception {
        int kills = Integer.getInteger("kills", 50);
        Set<String> checked = new HashSet<>();
        for (int kill = 0; kill < kills; kill++) {
            try (Jar server = serve(folder)) {
                check(checked);
                during(() -> {
                    int before = withdrawn.size();
                    await().atMost(Duration.ofMinutes(1)).until(() -> withdrawn.size() > before + 5);
                    Thread.sleep(random.nextInt(1_500));
                    server.kill();
                    return null;
                });
            }
        }
        try (Jar server = serve(folder)) {
            check(new HashSet<>());
            Console.OUT.printf(
                    "%d kills: %d records, %d documents and %d withdrawals held on %s%n",
                    kills, records.size(), documents.size(), withdrawn.size(), server.address());
        }
        new Jar(folder, Map.of(), "verify").ends(0);
    }

    @Test
    void aDeletedOrCorruptIndexIsBuiltAgain(@TempDir Path folder) throws Exception {
        Path index = folder.resolve("kartotek-data/index");
        try (Jar server = serve(folder)) {
            IntStream.range(0, 20).forEach(round -> write());
            check(new HashSet<>());
            server.log().expect("The index cannot be used|The index was not saved");
            IOUtils.rm(index);
            write();
            check(new HashSet<>());
        }
        assertThat(new Jar(folder, Map.of(), "reindex").ends(0)).containsExactly("The indexes have been built again.");
        try (Stream<Path> files = Files.walk(index)) {
            for (Path file : files.filter(file -> file.toString().matches(".*(\\.cfs|spans)"))
                    .toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 0x55;
                Files.write(file, bytes);
            }
        }
        assertThat(new Jar(folder, Map.of(), "verify").ends(1)).anyMatch(line -> line.contains("is damaged"));
        try (Jar server = serve(folder)) {
            server.log().expect("The index cannot be used");
            check(new HashSet<>());
        }
        new Jar(folder, Map.of(), "verify").ends(0);
    }

    /** The first node freezes with the write lock, and with the mail timer's lock while its mail server keeps it waiting. */
    @Test
    void aFrozenNodeLosesItsLocksAndCommitsNothing(@TempDir Path folder) throws Exception {
        GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        mail.start();
        try (Postgresql database = new Postgresql(folder.resolve("postgres"));
                ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Jar one = serveNode(folder, "one", database, silent.getLocalPort())) {
            anna = SmallTown.setUp(new Client(one.address()));
            anna.share(anna.record("{title: 'Plan'}"), "send", "user:bo");
            one.log().expect(FrozenNode.LOST_SESSIONS);
            one.log().expect("lost its lock for the sending of e-mail");
            silent.setSoTimeout(60_000);
            try (Socket sending = silent.accept();
                    FrozenNode frozen = FrozenNode.duringAWrite(one, anna, database);
                    Jar two = serveNode(folder, "two", database, mail.getSmtp().getPort())) {
                new Client(two.address()).signIn("bo", Town.PASSWORD).record("{title: 'Meanwhile'}");
                await().atMost(Duration.ofMinutes(1)).until(() -> database.number("SELECT COUNT(*) FROM outbox") == 0);
                assertThat(two.log().text()).contains("Another node has been silent");

                sending.shutdownOutput();
                frozen.thawsWithoutCommitting();
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> one.log().text().contains("e-mail works again"));
                assertThat(mail.getReceivedMessages()).hasSize(1);
            }
            new Jar(folder, Map.of("KARTOTEK_DB_URL", database.url()), "verify").ends(0);
        } finally {
            mail.stop();
        }
    }

    private static Jar serveNode(Path folder, String name, Postgresql database, int mailPort) throws IOException {
        Map<String, String> settings = Map.of(
                "KARTOTEK_ADMIN_PASSWORD",
                Town.PASSWORD,
                "KARTOTEK_DB_URL",
                database.url(),
                "KARTOTEK_FROZEN_SECONDS",
                FrozenNode.SECONDS,
                "KARTOTEK_SMTP_URL",
                "smtp://127.0.0.1:" + mailPort,
                "KARTOTEK_MAIL_FROM",
                "kartotek@example.org",
                "KARTOTEK_PUBLIC_URL",
                "https://kartotek.example.org");
        return Jar.serve(folder, settings, "--data", name);
    }

    /** The property names an empty file system of about 1 GiB, which the trial fills. */
    @Test
    @EnabledIfSystemProperty(named = "smallDisk", matches = ".+")
    void aFullDiskIsSaidAndLosesNothing() throws Exception {
        Path folder = Files.createTempDirectory(Path.of(System.getProperty("smallDisk")), "trial");
        assertThat(Files.getFileStore(folder).getTotalSpace())
                .as("the size of the disk to fill")
                .isLessThan(4L << 30);
        try (Jar server = serve(folder)) {
            server.log().expect("No space left|status 500");
            during(() -> {
                await().atMost(Duration.ofMinutes(1)).until(() -> withdrawn.size() > 5);
                assertThatThrownBy(() -> fill(folder.resolve("filler"))).hasMessageContaining("No space");
                return null;
            });
            anna.post("/records", "{title: 'No room'}").refused(507, "disk_full");
            assertThat(anna.get("/health").is(503).text("status")).isEqualTo("disk_full");
            // Reads are logged, so enough of them make the database itself run out of room.
            String record = records.keySet().iterator().next();
            Console.OUT.println("Views before one failed: "
                    + Stream.generate(() -> anna.get(record).status())
                            .limit(30_000)
                            .takeWhile(status -> status == 200)
                            .count()
                    + " on " + server.address());
            Files.delete(folder.resolve("filler"));

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> anna.get("/health").status() == 200);
            write();
            check(new HashSet<>());
        }
        new Jar(folder, Map.of(), "verify").ends(0);
        IOUtils.rm(folder);
    }

    private static void fill(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            while (true) {
                out.write(new byte[4_096]);
            }
        }
    }

    private Jar serve(Path folder) throws IOException {
        Jar server = Jar.serve(folder, SETTINGS);
        Client visitor = new Client(server.address());
        if (anna == null) {
            anna = SmallTown.setUp(visitor);
            bo = visitor.signIn("bo", Town.PASSWORD);
        }
        anna = new Client(server.address(), anna.ending(), anna.headers());
        bo = new Client(server.address(), bo.ending(), bo.headers());
        return server;
    }

    /** Three writers go on until the fault stops them. */
    private void during(Callable<Void> fault) throws Exception {
        try (ExecutorService writers = Executors.newVirtualThreadPerTaskExecutor()) {
            IntStream.range(0, 3)
                    .forEach(writer -> writers.submit(() -> {
                        while (!Thread.interrupted()) {
                            write();
                        }
                    }));
            try {
                fault.call();
            } catch (Exception | AssertionError e) {
                writers.shutdownNow();
                throw e;
            }
        }
    }

    private void write() {
        String word = "w" + System.nanoTime();
        String record = anna.record("{title: '" + word + "'}");
        records.put(record, word);
        String share = anna.share(record, "participant", "user:bo");
        documents.put("/documents/" + anna.upload(record, "a.txt", word).is(201).id() + "/content", word);
        bo.get("/records?q=" + word).is(200);
        anna.delete(share).is(204);
        withdrawn.add(record);
    }

    private void check(Set<String> checked) {
        records.forEach((record, word) -> {
            if (checked.add(record)) {
                assertThat(anna.get("/records?q=" + word).each("title"))
                        .as(record)
                        .containsExactly(word);
                if (withdrawn.contains(record)) {
                    bo.get(record).is(404);
                    assertThat(bo.get("/records?q=" + word).total()).as(record).isZero();
                }
            }
        });
        documents.forEach((document, word) -> {
            if (checked.add(document)) {
                assertThat(anna.get(document).body()).isEqualTo(word);
            }
        });
    }
}
