package org.kartotek.leaks;

import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.support.Client;

/** A record or case for each way of being hidden from Dina, with a marker in every field. */
record Secrets(World world) {
    static final List<String> WORDS = Stream.of(
                    "title keyword text name content chat reply note case subject body external person street approval comment"
                            .split(" "))
            .map(word -> World.MARKER + word)
            .toList();

    /** The SHA-256 of "zqxcontent". */
    static final String FILE_HASH = "2df8bc4b030d4ef581d8dbf16c823aaad8e082431b7c0f4f655e4436d8c6ec09";

    /** One is also on what Dina reads, under another name, and one has a name that she may come to type. */
    private static String correspondents(String role) {
        return "correspondents: [{role: '%1$s', name: 'Harbour zqxperson', address: 'zqxstreet', identifier: '0101010001'}, {role: '%1$s', name: 'Harbour Holm', email: 'holm@example.org', address: 'zqxstreet'}]"
                .formatted(role);
    }

    void add() {
        Client anna = world.as("anna");
        Client dina = world.as("dina");
        String returned = filled("anna", "level: 'unit', case: '2'");
        String approval = anna.post(returned + "/approvals", "{steps: ['user:carl'], message: 'zqxapproval'}")
                .is(201)
                .id();
        world.as("carl")
                .post(returned + "/approvals/" + approval + "/decisions", "{decision: 'return', comment: 'zqxcomment'}")
                .is(200);
        anna.post(returned + "/dispatches", "{via: 'post'}").is(201);

        addWhatSheHasLost(anna, dina);

        String restricted = filled("anna", "level: 'all'");
        anna.share(restricted, "send", "unit:it");
        anna.post(restricted + "/approvals", "{steps: ['user:dina'], message: 'zqxapproval', deadline: '2001-01-01'}")
                .is(201);
        dina.put(restricted + "/draft", "{html: 'zqxdraft'}").is(200);
        anna.patch(restricted, "{restriction: ['group:staff']}").is(200);

        String closedCase = anna.post(
                        "/cases",
                        "{title: 'Harbour zqxcase', supplementaryManagers: ['user:dina'], " + correspondents("party")
                                + "}")
                .id();
        String wasHers = filled("anna", "case: '" + closedCase + "'");
        anna.patch(wasHers, "{responsible: 'user:dina'}").is(200);
        dina.post(wasHers + "/approvals", "{steps: ['user:carl']}").is(201);
        dina.get("/cases/" + closedCase).is(200);
        dina.put("/favourites/cases/" + closedCase, null).is(204);
        anna.patch("/cases/" + closedCase, "{restriction: ['unit:hr']}").is(200);

        filled("carl", "case: '1'");
        filled("bo", "restriction: ['unit:hr']");
        anna.delete(plain("anna", "level: 'all'")).is(204);
        plain("gus", "level: 'all'");
        plain("leo", "level: 'involved'");
        anna.post("/cases", "{title: 'Harbour zqxcase', deadline: '2001-01-01', " + correspondents("party") + "}")
                .is(201);
        anna.sendFile(
                        "/records/from-email",
                        "zqxname.eml",
                        "From: zqxsender@example.org\r\nSubject: Harbour zqxsubject\r\n\r\nzqxbody\r\n"
                                .getBytes(StandardCharsets.UTF_8))
                .is(201);
        // More than a page of them, at both ends of every order.
        world.as("admin")
                .importFile(
                        "records?authority=town&default.responsible=user:anna",
                        IntStream.range(0, 60)
                                .mapToObj(row -> "zqxexternal%d,%s harbour zqxtitle,%s"
                                        .formatted(
                                                row,
                                                row % 2 == 0 ? "A" : "Z",
                                                row % 2 == 0 ? "1990-01-01" : "2990-01-01"))
                                .collect(Collectors.joining("\n", "externalId,title,date\n", "\n")))
                .is(200);
    }

    /** One share is withdrawn, and another ends. */
    private void addWhatSheHasLost(Client anna, Client dina) {
        String withdrawn = filled("anna", "case: '3'");
        anna.share(withdrawn, "send", "user:carl");
        String request = anna.post(
                        withdrawn + "/shares", "{channel: 'request', party: 'user:dina', deadline: '2998-01-01'}")
                .id();
        dina.get(withdrawn).is(200);
        dina.put("/favourites" + withdrawn, null).is(204);
        anna.delete(withdrawn + "/shares/" + request).is(204);
        anna.post(
                        withdrawn + "/shares",
                        Map.of(
                                "channel",
                                "chat",
                                "party",
                                "user:dina",
                                "message",
                                "zqxchat",
                                "until",
                                Instant.now().plusSeconds(2).toString()))
                .is(201);
        await().until(() -> dina.get(withdrawn).status() == 404);
    }

    private static String inEachText(String words) {
        return RecordMetadata.OPTIONAL_TEXTS.stream()
                .map(field -> field + ": '" + words + "'")
                .collect(Collectors.joining(", "));
    }

    private String plain(String user, String fields) {
        return world.as(user)
                .record("{title: 'Harbour zqxtitle', text: 'A quay zqxtext', deadline: '2998-01-01', "
                        + inEachText("zqxkeyword") + ", " + correspondents("recipient") + ", " + fields + "}");
    }

    private String filled(String user, String fields) {
        Client owner = world.as(user);
        String record = plain(user, fields);
        owner.patch(
                        record,
                        "{title: 'Harbour zqxtitle again', text: 'A quay zqxtext again', "
                                + inEachText("zqxkeyword again") + "}")
                .is(200);
        String document = "/documents/"
                + owner.upload(record, "zqxname.txt", "zqxcontent").is(201).id();
        owner.sendFile(document + "/versions", "zqxname2.txt", "zqxcontent again".getBytes(StandardCharsets.UTF_8))
                .is(201);
        owner.put(document + "/checkout", null).is(200);
        String chat = owner.post(record + "/shares", "{channel: 'chat', party: 'group:staff', message: 'zqxchat'}")
                .id();
        owner.post(record + "/conversations/" + chat + "/replies", "{message: 'zqxreply'}")
                .is(201);
        owner.post(record + "/notes", "{message: 'zqxnote'}").is(201);
        owner.get(document + "/content").is(200);
        return record;
    }
}
