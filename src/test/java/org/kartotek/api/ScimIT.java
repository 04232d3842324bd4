package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.ScimClient;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OnBothDatabases
class ScimIT {
    private static final String ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User";

    private final Town town = new Town();
    private final Client sync = town.withRole("sync", "administrator");
    private final ScimClient scim = new ScimClient(sync);

    @Test
    void aUserIsFoundCreatedAndRenamedAsEntraDoesIt() {
        assertThat(scim.find("Users", "userName eq \"Kim.O'Hara~\"").text("totalResults"))
                .isEqualTo("0");
        Answer created = scim.call(
                        "POST",
                        "/Users",
                        Map.of(
                                "externalId",
                                "e-1",
                                "userName",
                                "Kim.O'Hara~",
                                "active",
                                true,
                                "roles",
                                List.of(Map.of("value", "administrator")),
                                "name",
                                Map.of("givenName", "Kim", "familyName", "Old"),
                                "emails",
                                List.of(
                                        Map.of("type", "home", "value", "h@example.org"),
                                        Map.of("primary", true, "type", "work", "value", "w@example.org")),
                                ENTERPRISE,
                                Map.of("department", "HR", "manager", Map.of("value", "x"))))
                .is(201);
        String kim = "/Users/" + created.id();

        scim.patch(
                        kim,
                        "{op: 'Replace', path: 'userName', value: 'kim.new~'}, {op: 'Replace', path: 'name.familyName', value: 'New'}, {op: 'Add', path: 'emails[type eq \"work\"].value', value: 'n@example.org'},"
                                + "{op: 'Add', path: 'phoneNumbers[type eq \"mobile\"].value', value: '1'}, {op: 'replace', value: {'name.givenName': 'Kimberly', '"
                                + ENTERPRISE + ":employeeNumber': '7'}}")
                .is(200);

        assertThat(created.header("Location")).endsWith(town.own(kim));
        assertThat(scim.find("Users", "USERNAME eq \"KIM.new~\" and externalId eq \"e-1\"")
                        .json()
                        .findValuesAsText("id"))
                .containsExactly(created.id());
        assertThat(sync.get("/users/" + created.id()).body())
                .contains("\"Kimberly New\"", "n@example.org", "[\"hr~\"]", "\"roles\":[]");
        assertThat(scim.call("POST", "/Users", "{userName: 'Kim.New~'}").is(409).text("scimType"))
                .isEqualTo("uniqueness");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{op: 'Replace', path: 'active', value: 'False'}",
                "{op: 'replace', value: {active: false}}",
                "{op: 'add', path: 'urn:ietf:params:scim:schemas:core:2.0:User:active', value: false}"
            })
    void deactivationEndsSessionsAndTokensForGood(String operation) {
        Client token = town.as("anna");
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);

        scim.patch("/Users/anna~", operation).is(200);
        token.get("/records").is(401);
        assertThat(scim.call("PUT", "/Users/anna~", "{userName: 'anna~'}")
                        .is(200)
                        .text("active"))
                .isEqualTo("false");
        scim.patch("/Users/anna~", "{op: 'replace', path: 'active', value: true}")
                .is(200);

        token.get("/records").is(401);
        session.page("/home").is(303);
        token.signIn("anna~", Town.PASSWORD).get("/records").is(200);
    }

    @Test
    void aTransferLeavesTheRecordsBehindAndAnUnknownDepartmentOpensNothing() {
        String record = town.as("anna").record("{title: 'Staff', level: 'unit'}");

        scim.patch("/Users/anna~", "{op: 'Add', path: '" + ENTERPRISE + ":department', value: 'It'}")
                .is(200);
        scim.call("PUT", "/Users/bo~", Map.of("userName", "bo~", ENTERPRISE, Map.of("department", "Nowhere")))
                .is(200);

        assertThat(sync.get("/users/anna~").body()).contains("[\"it~\"]");
        assertThat(List.of(town.right("carl", record), town.right("bo", record)))
                .containsOnly("none");
    }

    @Test
    void syncKeepsAnAdministratorAndStaysInItsAuthority() {
        new Town().admin().get("/users/anna~").is(200);

        scim.call("DELETE", "/Users/sync~", null).is(409);
        scim.patch("/Users/sync~", "{op: 'replace', path: 'active', value: false}")
                .is(409);
        scim.call("DELETE", "/Users/admin", null).is(404);
        assertThat(scim.call("GET", "/Users", null).json().findValuesAsText("id"))
                .isNotEmpty()
                .allMatch(id -> id.endsWith("~"));
        town.as("anna").request("GET", "/scim/v2/Users", null, new byte[0]).is(403);
        Answer nobody = new Client(Portal.address()).page("/scim/v2/Users").is(401);
        assertThat(nobody.header("Content-Type")).startsWith("application/scim+json");
        assertThat(nobody.json().at("/schemas/0").asText()).endsWith(":Error");
    }

    @Test
    void membersComeAndGoInTheFormsOfEntraAndOkta() {
        String group = "/Groups/"
                + scim.call(
                                "POST",
                                "/Groups",
                                "{displayName: 'Board~', members: [{value: 'anna~', display: 'Anna', '$ref': null}]}")
                        .is(201)
                        .id();

        assertThat(
                        members(
                                scim.patch(
                                        group,
                                        "{op: 'Add', path: 'members', value: [{'$ref': null, value: 'bo~'}, {value: 'carl~'}, {value: 'fay~'}]}")))
                .containsExactly("anna~", "bo~", "carl~", "fay~");
        assertThat(
                        members(
                                scim.patch(
                                        group,
                                        "{op: 'Remove', path: 'members', value: [{'$ref': null, value: 'bo~'}]}, {op: 'remove', path: 'members[value eq \"carl~\"]'}")))
                .containsExactly("anna~", "fay~");
        assertThat(members(scim.patch(group, "{op: 'replace', value: {id: 'ignored', displayName: 'Council~'}}")))
                .containsExactly("anna~", "fay~");
        assertThat(scim.find("Groups", "displayName eq \"Council~\" and members[value eq \"fay~\"]")
                        .text("totalResults"))
                .isEqualTo("1");
        assertThat(scim.call("GET", group + "?excludedAttributes=members", null).body())
                .contains("Council~")
                .doesNotContain("members");
        scim.patch(group, "{op: 'remove', path: 'members'}, {op: 'add', path: 'members', value: [{value: 'admin'}]}")
                .is(400);
        assertThat(members(scim.call("GET", group, null))).containsExactly("anna~", "fay~");
        assertThat(members(scim.patch(group, "{op: 'replace', path: 'members', value: [{value: 'bo~'}]}")))
                .containsExactly("bo~");
        scim.call("DELETE", group, null).is(204);
        scim.call("GET", group, null).is(404);
        assertThat(sync.get("/groups/board~").json().get("members")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"anna~", "someone.else~"})
    void aDeletedUserNeverComesBack(String newcomer) {
        String record = town.as("anna").record("{title: 'Own'}");
        scim.call("PUT", "/Users/anna~", "{userName: 'anna~', externalId: 'nickname'}")
                .is(200);
        scim.call("DELETE", "/Users/anna~", null).is(204);

        String id = scim.call("POST", "/Users", Map.of("userName", newcomer, "externalId", "nickname"))
                .is(201)
                .id();

        assertThat(id).isEqualTo(newcomer.equals("anna~") ? "anna~-2" : newcomer);
        scim.call("GET", "/Users/anna~", null).is(404);
        assertThat(sync.get("/users/anna~").text("active")).isEqualTo("false");
        sync.patch("/users/" + id, Map.of("password", Town.PASSWORD)).is(200);
        sync.signIn(id, Town.PASSWORD).get(record).is(404);
        assertThat(sync.get("/groups/staff-matters~").body()).doesNotContain("anna~");
    }

    @Test
    void deletingClearsRolesPasswordLinkTokensAndSessions() {
        sync.patch("/users/anna~", "{roles: ['administrator', 'auditor']}").is(200);
        sync.put("/users/anna~/identity", "{subject: 'subject~'}").is(204);
        Client token = town.as("anna");
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
        sync.patch("/users/anna~", "{active: false}").is(200);

        scim.call("DELETE", "/Users/anna~", null).is(204);

        assertThat(sync.patch("/users/anna~", "{active: true}").is(200).json().get("roles"))
                .isEmpty();
        assertThat(sync.get("/users/anna~/identity").text("subject")).isNull();
        sync.post("/tokens", Map.of("username", "anna~", "password", Town.PASSWORD))
                .is(401);
        token.get("/records").is(401);
        session.page("/home").is(303);
    }

    @Test
    void aDeletedGroupNeverComesBack() {
        String old = scim.call("POST", "/Groups", "{displayName: 'Board~', externalId: 'g'}")
                .is(201)
                .id();
        String record = town.as("anna").record("{title: 'Minutes'}");
        town.as("anna").share(record, "send", "group:" + old);
        scim.call("DELETE", "/Groups/" + old, null).is(204);

        scim.call("POST", "/Groups", "{displayName: 'Choir~', externalId: 'g', members: [{value: 'dina~'}]}")
                .is(201);

        assertThat(town.right("dina", record)).isEqualTo("none");
    }

    @Test
    void anAddressAndAMemberAreLookedUpAsEntraDoesIt() {
        sync.patch("/users/bo~", "{email: 'bo@example.org'}").is(200);

        assertThat(scim.find("Users", "emails[type eq \"work\"].value eq \"bo@example.org\"")
                        .is(200)
                        .json()
                        .findValuesAsText("id"))
                .containsExactly("bo~");
        assertThat(Stream.of("anna~", "dina~")
                        .map(member -> scim.find("Groups", "id eq \"staff-matters~\" and members eq \"" + member + "\"")
                                .text("totalResults")))
                .containsExactly("1", "0");
    }

    @Test
    void listsArePagedAndFaultsAreNamed() {
        List<String> all = scim.call("GET", "/Users", null).json().findValuesAsText("id");
        Answer page = scim.call("GET", "/Users?startIndex=2&count=2&attributes=userName", null)
                .is(200);

        assertThat(page.json().findValuesAsText("id")).isEqualTo(all.subList(1, 3));
        assertThat(page.body()).contains("\"totalResults\":" + all.size()).doesNotContain("displayName");
        assertThat(scim.find("Users", "not (userName sw \"anna\") and (displayName co \"o\" or active pr)")
                        .json()
                        .findValuesAsText("id"))
                .hasSize(all.size() - 1);
        assertThat(Stream.of("userName eq", "userName is \"x\"", ")", "userName eq [\"a\"]", "(".repeat(999))
                        .map(filter -> scim.find("Users", filter).is(400).text("scimType")))
                .containsOnly("invalidFilter");
        assertThat(scim.patch("/Users/bo~", "{op: 'replace', path: 'active', value: 'perhaps'}")
                        .is(400)
                        .text("scimType"))
                .isEqualTo("invalidValue");
        assertThat(scim.patch("/Users/bo~", "{op: 'remove'}").is(400).text("scimType"))
                .isEqualTo("noTarget");
        assertThat(scim.call("POST", "/Users", "[]").is(400).text("scimType")).isEqualTo("invalidSyntax");
        assertThat(scim.call("GET", "/ServiceProviderConfig", null)
                        .json()
                        .at("/patch/supported")
                        .asBoolean())
                .isTrue();
        assertThat(scim.call("GET", "/Schemas/" + ENTERPRISE, null).is(200).body())
                .contains("department");
    }

    private static List<String> members(Answer group) {
        return group.is(200).json().get("members").findValuesAsText("value");
    }
}
