package org.kartotek.leaks;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kartotek.support.Client;
import org.kartotek.support.Jar;
import org.kartotek.support.Town;

/** An installation of its own, with fictional people. What Dina can read is made first, so that it has the same ids in each. */
final class World implements AutoCloseable {
    /** Begins every word that is hidden from Dina, and from the administrators and auditors. */
    static final String MARKER = "zqx";

    static final String METRICS_TOKEN = "metrics-token";

    final Path logs;
    private final Jar server;
    private final Map<String, Client> clients = new HashMap<>();

    World(Path folder, int smtpPort) throws IOException {
        logs = folder.resolve("kartotek-data/logs");
        server = Jar.serve(
                folder,
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-Dkartotek.test.hashKibibytes=64",
                        "KARTOTEK_ADMIN_PASSWORD",
                        Town.PASSWORD,
                        "KARTOTEK_METRICS_TOKEN",
                        METRICS_TOKEN,
                        "KARTOTEK_SMTP_URL",
                        "smtp://127.0.0.1:" + smtpPort,
                        "KARTOTEK_MAIL_FROM",
                        "kartotek@example.org",
                        "KARTOTEK_PUBLIC_URL",
                        "https://kartotek.example.org"));
    }

    Client visitor() {
        try {
            return new Client(server.address());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Client as(String user) {
        return clients.computeIfAbsent(user, name -> visitor().signIn(name, Town.PASSWORD));
    }

    void build(boolean withSecrets) {
        organise();
        addWhatDinaReads();
        // In one world this record is on a case that she cannot open.
        String onCase = withSecrets
                ? "'"
                        + as("anna")
                                .post("/cases", "{title: 'Harbour zqxcase', restriction: ['unit:hr']}")
                                .id() + "'"
                : null;
        as("anna")
                .record("{title: 'Harbour notice', level: 'all', inheritCaseRestriction: false, case: " + onCase + "}");
        // She reads this record, and sees that it has a chat, but not the words.
        as("anna")
                .post(
                        "/records/5/shares",
                        Map.of(
                                "channel",
                                "chat",
                                "party",
                                "user:bo",
                                "message",
                                withSecrets ? "Fees zqxchat" : "Hello"))
                .is(201);
        addLettersThatDinaReads();
        // Before the secrets, so that its item in her inbox has the same running number in both worlds.
        as("anna")
                .post("/access-requests", "{record: '1', reason: 'For the quay'}")
                .is(202);
        if (withSecrets) {
            new Secrets(this).add();
        }
        askForAccess();
        as("admin").patch("/users/leo", "{active: false}").is(200);
        as("hanne")
                .post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                .is(201);
    }

    void awaitText(String user, String record) {
        await().atMost(Duration.ofMinutes(2))
                .until(() ->
                        !as(user).get(record + "/documents").each("textState").contains("waiting"));
    }

    @Override
    public void close() {
        server.close();
    }

    private void organise() {
        Client admin = as("admin");
        admin.put("/units/town", "{name: 'Town'}").is(201);
        admin.put("/units/county", "{name: 'County'}").is(201);
        admin.put("/units/hr", "{name: 'HR', parent: 'town'}").is(201);
        admin.put("/units/it", "{name: 'IT', parent: 'town'}").is(201);
        new TreeMap<>(Map.of(
                        "anna", "hr", "bo", "hr", "leo", "hr", "carl", "it", "dina", "it", "hanne", "town", "gus",
                        "county"))
                .forEach((name, unit) -> admin.put(
                                "/users/" + name,
                                Map.of(
                                        "name",
                                        name,
                                        "email",
                                        name + "@example.org",
                                        "units",
                                        List.of(unit),
                                        "roles",
                                        name.equals("hanne") ? List.of("administrator", "auditor") : List.of(),
                                        "password",
                                        Town.PASSWORD))
                        .is(201));
        admin.put("/teams/project", "{name: 'Project', authority: 'town', members: ['bo', 'dina']}")
                .is(201);
        admin.put("/groups/staff", "{name: 'Staff', authority: 'town', members: ['anna', 'carl']}")
                .is(201);
        admin.put(
                        "/mailboxes/post",
                        "{name: 'Post', unit: 'hr', server: '127.0.0.1:1', username: 'post', paused: true, secret: '"
                                + MARKER + "password'}")
                .is(201);
        as("bo").put("/users/bo/deputies/dina", "{}").is(201);
    }

    private void addWhatDinaReads() {
        Client anna = as("anna");
        Client dina = as("dina");
        dina.post("/cases", "{title: 'Harbour works'}").is(201);
        String own = dina.record(
                "{title: 'Harbour plan', text: 'A quay', level: 'unit', case: '1', deadline: '2999-01-01'}");
        dina.share(own, "supplementary", "user:bo");
        dina.share(own, "chat", "user:carl");
        dina.upload(own, "quay.txt", "A harbour quay").is(201);
        anna.post("/cases", "{title: 'Harbour staff', supplementaryManagers: ['user:dina']}")
                .is(201);
        anna.post(
                        anna.record("{title: 'Harbour rota', level: 'all', case: '2'}") + "/shares",
                        "{channel: 'request', party: 'user:dina', message: 'Agreed?', deadline: '2999-01-01'}")
                .is(201);
        anna.share(anna.record("{title: 'Harbour fees'}"), "supplementary", "user:dina");
        dina.post("/cases", "{title: 'Harbour money', record: '3'}").is(201);
        dina.delete(dina.record("{title: 'Harbour draft'}")).is(204);
        dina.put("/favourites" + own, null).is(204);
        dina.post("/search/saved", "{name: 'Harbour', query: 'q=harbour'}").is(201);
    }

    /** Record 1 has a recipient and has been sent, and record 2 waits for her approval. */
    private void addLettersThatDinaReads() {
        Client dina = as("dina");
        as("admin")
                .post(
                        "/templates",
                        "{kind: 'text', name: 'Receipt', unit: 'town', text: 'Dear {{recipient.name}}, in {{case.number}} {{case.title}}'}")
                .is(201);
        dina.patch(
                        "/records/1",
                        "{correspondents: [{role: 'recipient', name: 'Harbour Hansen', address: 'The quay', identifier: '010101-0001'}]}")
                .is(200);
        dina.patch(
                        "/cases/1",
                        "{deadline: '2001-01-01', correspondents: [{role: 'party', name: 'Harbour Hansen', identifier: '010101-0001'}]}")
                .is(200);
        dina.post("/records/1/dispatches", "{via: 'post'}").is(201);
        dina.patch("/records/1", "{status: 'open'}").is(200);
        dina.post("/approval-routes", "{name: 'Usual', steps: ['user:carl']}").is(201);
        as("anna").post("/records/2/approvals", "{steps: ['user:dina']}").is(201);
    }

    /** Dina asks for records that exist in one world alone, and is declined once and ignored once. */
    private void askForAccess() {
        for (String number : List.of("6", "9")) {
            as("dina")
                    .post("/access-requests", Map.of("record", number, "reason", "Please"))
                    .is(202);
        }
        as("anna").get("/access-requests").each("id").stream()
                .limit(1)
                .forEach(id -> as("anna")
                        .post("/access-requests/" + id + "/decision", "{decision: 'decline'}")
                        .is(204));
    }
}
