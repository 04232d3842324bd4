package org.kartotek.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.yaml.snakeyaml.Yaml;

/** The fictional cast of scenarios.yaml, under keys that no other test has, and at the starting settings. */
public final class Town {
    public static final String PASSWORD = "town-password";

    /** For a page that sets a password, where {@link #PASSWORD} is refused as easily guessed. */
    public static final String STRONG_PASSWORD = "plum-anchor-violin";

    public static final JsonNode SCENARIOS =
            Client.JSON.valueToTree(new Yaml().load(Town.class.getResourceAsStream("/scenarios.yaml")));

    private static final AtomicInteger TOWNS = new AtomicInteger();

    private final String ending = ".town" + (1000 + TOWNS.incrementAndGet());
    private final Map<String, Client> clients = new HashMap<>();

    public Town() {
        admin().patch(
                        "/settings",
                        "{defaultLevel: null, supplementaryRight: null, supplementaryRightMax: null, levelOnSharing: null, levelOnSharingWithOwnUnit: null, emailLevel: null, approvalBeforeSending: null, shareDays: null}")
                .is(200);
        JsonNode cast = SCENARIOS.get("cast");
        cast.get("units")
                .forEachEntry((key, parent) -> admin().put(
                                "/units/" + key + "~",
                                Client.JSON
                                        .createObjectNode()
                                        .put("name", capitalised(key))
                                        .put("parent", parent.isNull() ? null : parent.asText() + "~"))
                        .is(201));
        cast.get("users").forEachEntry((name, units) -> add(name, keys(units), List.of()));
        cast.get("sets")
                .forEachEntry((party, members) -> putSet(party, keys(members)).is(201));
    }

    public static List<String> keys(JsonNode names) {
        return names.valueStream().map(name -> name.asText() + "~").toList();
    }

    public Client admin() {
        return Portal.admin().in(ending);
    }

    public Client as(String name) {
        return clients.computeIfAbsent(name, this::anew);
    }

    /** For a user whose password is another than the town's. */
    public Client as(String name, String password) {
        return clients.computeIfAbsent(
                name, any -> new Client(Portal.address()).in(ending).signIn(name + "~", password));
    }

    /** With a token of its own, which may be ended. */
    public Client anew(String name) {
        Client visitor = new Client(Portal.address()).in(ending);
        return name.equals("admin")
                ? visitor.signIn(name, Portal.ADMIN_PASSWORD)
                : visitor.signIn(name + "~", PASSWORD);
    }

    /** For when the user's token has been ended. */
    public void forget(String name) {
        clients.remove(name);
    }

    /** A user in the authority's own unit, who holds this role. */
    public Client withRole(String name, String role) {
        add(name, List.of("town~"), List.of(role));
        return as(name);
    }

    public Answer putSet(String party, List<String> members) {
        String key = party.substring(party.indexOf(':') + 1);
        return admin().put(
                        "/" + party.replace(":", "s/") + "~",
                        Map.of("name", capitalised(key), "authority", "town~", "members", members));
    }

    public String own(String text) {
        return text.replace("~", ending);
    }

    /** The user's right to a record, by asking for it as them. */
    public String right(String name, String record) {
        Answer answer = as(name).get(record);
        return answer.status() == 404 || answer.status() == 401
                ? "none"
                : answer.is(200).text("myRight");
    }

    private void add(String name, List<String> units, List<String> roles) {
        admin().put(
                        "/users/" + name + "~",
                        Map.of("name", capitalised(name), "units", units, "roles", roles, "password", PASSWORD))
                .is(201);
    }

    private static String capitalised(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1);
    }

    /** Creates a record as Anna, and returns its id. */
    public String annasRecord(String body) {
        return as("anna").post("/records", body).is(201).id();
    }
}
