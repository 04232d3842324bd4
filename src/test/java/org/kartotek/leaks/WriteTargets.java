package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.support.Answer;
import org.kartotek.support.Authenticator;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** Makes the things that a row of writes.txt names, when they are first asked for. They are Anna's. */
final class WriteTargets {
    private static final AtomicInteger KEYS = new AtomicInteger();

    private final Town town;
    private final Client anna;
    private final Map<String, String> ids = new HashMap<>();

    WriteTargets(Town town) {
        this.town = town;
        this.anna = town.as("anna");
    }

    String fill(String text) {
        return Pattern.compile("\\$(\\w+)").matcher(text).replaceAll(name -> id(name.group(1)));
    }

    private String id(String name) {
        if (!ids.containsKey(name)) {
            String made = make(name);
            ids.put(name, made);
        }
        return ids.get(name);
    }

    private String make(String name) {
        return switch (name) {
            case "new" -> "key" + KEYS.incrementAndGet() + "~";
            case "record" -> shared();
            case "manager" -> share("supplementary", "user:bo~");
            case "chat" -> share("chat", "user:carl~");
            case "document" ->
                anna.upload("/records/" + id("record"), "a.bin", "").is(201).id();
            case "case" ->
                anna.post("/cases", fill("{title: 'Case', record: '$record', supplementaryManagers: ['user:erik~']}"))
                        .is(201)
                        .id();
            case "unshared" -> town.annasRecord("{title: 'Plan', level: 'all'}");
            case "binned" -> after(anna.delete(fill("/records/$unshared")), id("unshared"));
            case "user" ->
                after(
                        town.admin()
                                .put(
                                        fill("/users/$new"),
                                        Map.of("name", "Someone", "units", List.of("hr~"), "password", Town.PASSWORD)),
                        id("new"));
            case "unit" -> after(town.admin().put(fill("/units/$new"), "{name: 'Unused', parent: 'town~'}"), id("new"));
            case "team" ->
                after(town.admin().put(fill("/teams/$new"), "{name: 'Unused', authority: 'town~'}"), id("new"));
            case "mailbox" ->
                after(
                        town.admin()
                                .put(
                                        fill("/mailboxes/$new"),
                                        "{name: 'Post', unit: 'hr~', server: '127.0.0.1:1', username: 'post', secret: 'old', paused: true}"),
                        id("new"));
            case "deputy" -> after(anna.put(fill("/users/anna~/deputies/$user"), "{}"), id("user"));
            case "stranded" -> leftBehind("/records");
            case "strandedCase" -> leftBehind("/cases");
            case "campaign" ->
                town.as("hanne")
                        .post("/campaigns", fill("{name: 'Yearly', deadline: '2999-01-01', records: ['$record']}"))
                        .is(201)
                        .id();
            case "item" ->
                town.as("hanne")
                        .get(fill("/campaigns/$campaign/items"))
                        .each("id")
                        .getFirst();
            case "check" -> {
                town.as("hanne").get("/audit/chain").is(200);
                yield town.as("hanne").get("/jobs").each("id").getFirst();
            }
            case "notice" ->
                id("campaign").isEmpty() ? "" : anna.get("/notices").each("id").getFirst();
            case "search" ->
                anna.post("/search/saved", "{name: 'Mine', query: 'mine=true'}")
                        .is(201)
                        .id();
            case "token" ->
                anna.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD))
                        .is(201)
                        .id();
            default -> makeForLetters(name);
        };
    }

    private String makeForLetters(String name) {
        return switch (name) {
            case "rewritten" -> changed("{text: 'One'}", "{text: 'Two'}");
            case "inbound" -> changed("{type: 'inbound'}");
            case "addressed" ->
                changed(
                        "{correspondents: [{role: 'recipient', name: 'Lis', email: 'lis@example.org', address: 'Birch Road'}]}");
            case "template" ->
                town.admin()
                        .post("/templates", "{kind: 'text', name: 'Old', unit: 'hr~', text: 'Hello'}")
                        .is(201)
                        .id();
            case "approval" ->
                anna.post(fill("/records/$record/approvals"), "{steps: ['user:carl~', 'user:erik~']}")
                        .is(201)
                        .id();
            case "asked" -> {
                town.as("bo")
                        .post("/access-requests", fill("{record: '$record', reason: 'Please'}"))
                        .is(202);
                yield anna.get("/access-requests").each("id").getLast();
            }
            case "route" ->
                anna.post("/approval-routes", "{name: 'Old', steps: ['user:bo~']}")
                        .is(201)
                        .id();
            case "queued" ->
                anna.post(fill("/records/$addressed/dispatches"), "{via: 'email'}")
                        .is(201)
                        .id();
            default -> makeForSigningIn(name);
        };
    }

    private String makeForSigningIn(String name) {
        return switch (name) {
            case "browser" -> {
                Session.signIn(new Client(Portal.address()), town.own("anna~"), Town.PASSWORD);
                yield anna.get("/users/anna~/browsers").each("id").getFirst();
            }
            case "enrolment" ->
                anna.post("/users/anna~/second-factors/authenticators", Map.of("currentPassword", Town.PASSWORD))
                        .is(200)
                        .id();
            case "enrolled" -> {
                Authenticator.enrol(town.as(id("user").replace("~", "")), id("user"));
                yield id("user");
            }
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Carl can read it, Erik can write its documents, and Fay has full write access. */
    private String shared() {
        String id = town.annasRecord("{title: 'Plan'}");
        anna.share("/records/" + id, "participant", "user:carl~");
        anna.share("/records/" + id, "send", "user:erik~");
        anna.share("/records/" + id, "supplementary", "user:fay~");
        return id;
    }

    private String share(String channel, String party) {
        return anna.post(fill("/records/$record/shares"), Map.of("channel", channel, "party", party))
                .is(201)
                .id();
    }

    private String leftBehind(String route) {
        String id = town.as(id("user").replace("~", ""))
                .post(route, "{title: 'Left'}")
                .is(201)
                .id();
        return after(town.admin().patch(fill("/users/$user"), "{active: false}"), id);
    }

    private static String after(Answer step, String id) {
        assertThat(step.status()).as(step.body()).isLessThan(300);
        return id;
    }

    private String changed(String... changes) {
        Stream.of(changes)
                .forEach(change -> anna.patch(fill("/records/$record"), change).is(200));
        return id("record");
    }
}
