package org.kartotek.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.Answer;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.OwnServers;
import org.kartotek.support.Postgresql;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** The test takes the write lock as another node would, and changes things while a request waits for it. */
@OwnServers
class WaitingWritesIT {
    private static final String LOADING_TEXT = """
            SELECT COUNT(*) FROM pg_stat_activity
            WHERE state = 'active' AND query LIKE '%FROM record_text%' AND pid <> pg_backend_pid()""";

    @TempDir
    Path folder;

    private Postgresql database;

    @Test
    void aWriteIsCheckedAgainOnceItHasTheLock() throws Exception {
        try (Postgresql started = new Postgresql(folder.resolve("postgres"));
                Jar server = Jar.serve(
                        folder, Map.of("KARTOTEK_DB_URL", started.url(), "KARTOTEK_ADMIN_PASSWORD", Town.PASSWORD))) {
            database = started;
            Client admin = new Client(server.address()).signIn("admin", Town.PASSWORD);
            admin.put("/units/town", "{name: 'Town'}").is(201);
            for (String name : List.of("anna", "bo")) {
                admin.put("/users/" + name, Map.of("name", name, "units", List.of("town"), "password", Town.PASSWORD))
                        .is(201);
            }
            Client anna = admin.signIn("anna", Town.PASSWORD);
            String record = anna.record("{title: 'Old'}");

            aDeputysPeriodEnds(admin, anna, record);
            aMomentDuringAWriteKeepsItsAnswer(admin, anna);
            aRecordThatWasLoadedDuringTheWaitIsLoadedAgainIfItChanged(admin, anna);
            aTokenLapses(admin, record);
            importInTheBackground(admin, "in-time", "UPDATE credential SET stamp = stamp WHERE username = 'bo'");
            importInTheBackground(admin, "too-late", "UPDATE credential SET stamp = stamp + 1 WHERE username = 'bo'");

            assertThat(admin.signIn("anna", Town.PASSWORD).get(record).text("title"))
                    .isEqualTo("Old");
            admin.get("/units/imported").is(404);
            assertThat(admin.get("/audit?action=record_imported").total()).isEqualTo(1);
        }
    }

    private void aDeputysPeriodEnds(Client admin, Client anna, String record) throws Exception {
        Client bo = admin.signIn("bo", Town.PASSWORD);
        String ending = "UPDATE deputy SET ends = :now, due = :now WHERE ended IS NULL";

        anna.put("/users/anna/deputies/bo", "{}").is(201);
        bo.get(record).is(200);
        waiting(() -> bo.patch(record, "{title: 'By the deputy'}"), ending).is(404);

        anna.put("/users/anna/deputies/bo", "{}").is(201);
        waiting(() -> anna.patch(record, "{text: 'By the responsible'}"), ending)
                .is(200);
        assertThat(admin.get("/audit?limit=2").each("action")).containsExactly("record_edited", "deputy_ended");
        assertThat(Instant.parse(
                        admin.get("/audit?action=deputy_ended").each("at").getFirst()))
                .isEqualTo(Instant.ofEpochMilli(database.number("SELECT MAX(ends) FROM deputy")));
        bo.get(record).is(404);
        anna.put("/users/anna/deputies/bo", "{}").is(201);
        waiting(() -> anna.patch(record + "?preview=true", "{level: 'all'}"), ending)
                .is(200);
        bo.get(record).is(404);
        assertThat(admin.get("/audit?action=deputy_ended").total()).isEqualTo(3);
        assertThat(admin.get("/audit/chain").text("intact")).isEqualTo("true");
    }

    /** A lock on a row holds a write still: first before it has its date, and then between that and its commit. */
    private void aMomentDuringAWriteKeepsItsAnswer(Client admin, Client anna) throws Exception {
        admin.put("/users/ida", Map.of("name", "Ida", "units", List.of("town"), "password", Town.PASSWORD))
                .is(201);
        admin.patch("/users/ida", "{roles: ['auditor']}").is(200);
        Client auditor = admin.signIn("ida", Town.PASSWORD);
        for (String table : List.of("record", "change_head")) {
            String record = anna.record("{title: 'Dated'}");
            try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
                    Connection obstacle = database.connect();
                    Statement statement = obstacle.createStatement()) {
                obstacle.setAutoCommit(false);
                statement.execute("SELECT * FROM " + table + " FOR UPDATE");
                Future<Answer> write = threads.submit(() -> anna.patch(record, "{level: 'all'}"));
                awaitWaiting(1);
                String question = record + "/access?at=" + Instant.now();
                Future<Answer> meanwhile = threads.submit(() -> auditor.get(question));
                awaitWaiting(2);
                obstacle.rollback();
                write.get().is(200);

                List<String> readers = auditor.get(question).each("user");
                assertThat(meanwhile.get().each("user")).isEqualTo(readers);
                assertThat(readers.contains("bo")).as(table).isEqualTo(table.equals("change_head"));
            }
        }
    }

    private void aRecordThatWasLoadedDuringTheWaitIsLoadedAgainIfItChanged(Client admin, Client anna) throws Exception {
        Client bo = admin.signIn("bo", Town.PASSWORD);
        String onCase = anna.post("/cases", "{title: 'Roads'}").is(201).id();
        String record = anna.record("{title: 'Shared', text: 'First', case: '" + onCase + "'}");
        String other = anna.record("{title: 'Other'}");
        String share = anna.share(record, "supplementary", "user:bo");
        Callable<Answer> edit = () -> bo.patch(record, "{title: 'By Bo'}");

        behind(() -> anna.patch(other, "{title: 'Unrelated'}"), edit).is(200);
        assertThat(anna.get(record).text("title")).isEqualTo("By Bo");

        Answer merged =
                behind(() -> anna.patch(record, "{text: 'Second'}"), () -> bo.patch(record, "{keywords: 'Bo'}"));
        assertThat(merged.is(200).text("text")).isEqualTo("Second");

        behind(() -> anna.patch("/cases/" + onCase, "{restriction: ['user:anna']}"), edit)
                .is(404);
        anna.patch("/cases/" + onCase, "{restriction: []}").is(200);
        behind(() -> anna.delete(share), edit).is(404);
    }

    /** Returns the answer to the second write, which has loaded its record before the first was made. */
    private Answer behind(Callable<Answer> first, Callable<Answer> second) throws Exception {
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
                Connection other = database.connect();
                Statement statement = other.createStatement()) {
            other.setAutoCommit(false);
            statement.execute("SELECT * FROM write_lock FOR UPDATE");
            Future<Answer> before = threads.submit(first);
            awaitWaiting(1);
            // The text is loaded last, so holding its table shows when the second write has come that far.
            statement.execute("SAVEPOINT text; LOCK TABLE record_text");
            Future<Answer> after = threads.submit(second);
            await().atMost(Duration.ofMinutes(1)).until(() -> database.number(LOADING_TEXT) > 0);
            statement.execute("ROLLBACK TO SAVEPOINT text");
            await().atMost(Duration.ofMinutes(1)).until(() -> database.number(LOADING_TEXT) == 0);
            other.rollback();
            assertThat(before.get().status()).isBetween(200, 204);
            return after.get();
        }
    }

    private void awaitWaiting(int sessions) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> database.number("SELECT COUNT(*) FROM pg_locks WHERE NOT granted") >= sessions);
    }

    private void aTokenLapses(Client admin, String record) throws Exception {
        for (String change : List.of(
                "UPDATE token SET expires_at = :now WHERE username = 'anna'",
                "DELETE FROM token WHERE username = 'anna'",
                "UPDATE credential SET stamp = stamp + 1 WHERE username = 'anna'")) {
            Client anna = admin.signIn("anna", Town.PASSWORD);
            waiting(() -> anna.patch(record, "{title: 'Too late'}"), change).refused(401, "unauthenticated");
        }
        admin.patch("/users/bo", "{roles: ['administrator']}").is(200);
        Client bo = admin.signIn("bo", Town.PASSWORD);
        waiting(() -> bo.importFile("units", "key,name\nimported,Imported"), "DELETE FROM token WHERE username = 'bo'")
                .refused(401, "unauthenticated");
    }

    private void importInTheBackground(Client admin, String title, String meanwhile) throws Exception {
        Client session = Session.signIn(new Client(admin.portal()), "bo", Town.PASSWORD);
        Button upload = button(session.page("/admin/import"), "upload:read");
        // The part's name is written between quotes, so this gives it a file name too.
        upload.fields().put("upload:file\"; filename=\"journal.csv", "title,unit\n" + title + ",town\n");
        Button run = button(upload.press(session), "form:run");

        waiting(() -> run.press(session), meanwhile);

        // This write gets the lock after the import has had it.
        admin.put("/units/" + title, "{name: 'Later', parent: 'town'}").is(201);
    }

    private static Button button(Answer page, String id) {
        return Button.on(page.is(200), Map.of()).stream()
                .filter(button -> button.name().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Answer waiting(Callable<Answer> request, String meanwhile) throws Exception {
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
                Connection other =
                        DriverManager.getConnection("jdbc:" + database.url().replace("postgres@", ""), "postgres", "");
                Statement statement = other.createStatement()) {
            other.setAutoCommit(false);
            statement.executeUpdate("UPDATE write_lock SET turn = 1 - turn");
            Future<Answer> answer = threads.submit(request);
            awaitWaiting(1);
            statement.executeUpdate(
                    meanwhile.replace(":now", Long.toString(Instant.now().toEpochMilli())));
            other.commit();
            return answer.get();
        }
    }
}
