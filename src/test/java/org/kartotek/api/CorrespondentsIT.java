package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class CorrespondentsIT {

    private static final String LIS =
            "name: 'Lis Ørum', email: 'lis@example.org', address: '7 Birch Road\\nLindeby', identifier: '010180-1234'";

    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void aRecordKeepsThemShowsThemInItsHistoryAndMasksTheIdentifierInLists() {
        String record = anna.record("{title: 'Plan'}");
        anna.patch(record, "{correspondents: [{role: 'copy', name: 'Bo'}, {role: 'sender', " + LIS + "}]}")
                .is(200);
        anna.patch(record, "{title: 'Plan again'}").is(200);

        assertThat(anna.get(record).json().get("correspondents"))
                .hasToString(
                        "[{\"role\":\"sender\",\"name\":\"Lis Ørum\",\"email\":\"lis@example.org\",\"address\":\"7 Birch Road\\nLindeby\",\"identifier\":\"010180-1234\"},"
                                + "{\"role\":\"copy\",\"name\":\"Bo\",\"email\":null,\"address\":null,\"identifier\":null}]");
        assertThat(Stream.of("/records", "/records?q=ørum&match=broad", "/contacts", record + "/history")
                        .map(route -> anna.get(route).is(200).body()))
                .allSatisfy(list ->
                        assertThat(list).contains("Lis Ørum", "01••••••").doesNotContain("010180"));
        assertThat(town.withRole("hanne", "auditor")
                        .get("/audit?record=" + anna.get(record).id())
                        .body())
                .contains("senders")
                .doesNotContain("Ørum", "Birch", "1234");
    }

    @Test
    void recordsAndCasesAreFoundByAnyPartOfACorrespondent() {
        anna.record("{title: 'Plan', correspondents: [{role: 'sender', " + LIS + "}]}");
        anna.record("{title: 'Other'}");
        anna.post(
                        "/cases",
                        "{title: 'Carport', deadline: '2077-01-01', correspondents: [{role: 'party', " + LIS + "}]}")
                .is(201);
        anna.post("/cases", "{title: 'Other'}").is(201);

        String key = anna.get("/contacts").each("key").getFirst();
        for (String query : List.of(
                "q=ørum",
                "q=birch",
                "q=0101801234",
                "q=010180-1234",
                "q=lis@example.org",
                "contact=" + key,
                "contact=010180-1234")) {
            assertThat(anna.get("/records?" + query).each("title")).as(query).containsExactly("Plan");
            assertThat(anna.get("/cases?" + query).each("title")).as(query).containsExactly("Carport");
        }
        assertThat(anna.get("/cases?deadlineTo=2077-01-01&sort=deadline").rows("title", "deadline"))
                .containsExactly("Carport 2077-01-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            [{role: 'party', name: 'Lis'}]                          # invalid_value # role
            [{role: 'sender', name: ' '}]                           # required      # name
            [{role: 'sender', name: 'Lis', email: 'a@b.dk, c@d.dk'}] # invalid_value # email
            [{role: 'sender', name: 'Lis', identifier: '01••••••'}] # invalid_value # identifier
            [{role: 'sender', name: 'Lis', phone: '1'}]             # unknown_field # phone
            ['Lis']                                                 # invalid_value # correspondents
            """)
    void aBadCorrespondentIsRefusedAtItsField(String given, String code, String field) {
        assertThat(anna.post("/records", "{title: 'Plan', correspondents: " + given + "}")
                        .refused(422, code)
                        .text("field"))
                .isEqualTo(field);
    }

    @Test
    void aContactIsWorkedOutFromWhatTheUserCanReadNow() {
        Client dina = town.as("dina");
        String shared = anna.record(
                "{title: 'Shared', correspondents: [{role: 'sender', name: 'L. Holm', identifier: '0101801234'}, {role: 'copy', name: 'L. Holm', identifier: '01 01 80 1234'}]}");
        anna.record("{title: 'Hidden', correspondents: [{role: 'sender', " + LIS + "}]}");
        anna.post("/cases", "{title: 'Hidden', correspondents: [{role: 'party', " + LIS + "}]}")
                .is(201);
        String share = anna.share(shared, "send", "user:dina~");
        String key = anna.get("/contacts").each("key").getFirst();

        assertThat(anna.get("/contacts?q=lis%20oru").rows("name", "records", "cases"))
                .containsExactly("Lis Ørum 2 1");
        assertThat(dina.get("/contacts?q=010180-12").rows("name", "email", "records", "cases"))
                .containsExactly("L. Holm null 1 0");
        assertThat(dina.get("/contacts?q=lis").total()).isZero();
        assertThat(dina.get("/contacts/" + key).body()).contains("0101801234").doesNotContain("Lis");
        assertThat(anna.post("/contacts/duplicates", "{role: 'sender', name: 'Ørum, Lis'}")
                        .each("key"))
                .containsExactly(key);
        assertThat(anna.post("/contacts/duplicates", "{role: 'sender', " + LIS + "}")
                        .total())
                .isZero();
        assertThat(dina.post("/contacts/duplicates", "{role: 'sender', name: 'Ørum, Lis'}")
                        .total())
                .isZero();

        anna.delete(share).is(204);
        assertThat(dina.get("/contacts").total()).isZero();
        dina.get("/contacts/" + key).refused(404, "not_found");
        anna.patch(shared, "{correspondents: null}").is(200);
        assertThat(anna.get("/contacts").rows("records", "cases")).containsExactly("1 1");
    }

    @Test
    void contactsArePagedWithAnExactTotal() {
        IntStream.range(0, 5)
                .forEach(number -> anna.record(
                        "{title: 'Plan', correspondents: [{role: 'sender', name: 'Holm " + number + "'}]}"));
        Answer first = anna.get("/contacts?q=holm&limit=3");

        assertThat(first.total()).isEqualTo(5);
        assertThat(first.each("name")).containsExactly("Holm 4", "Holm 3", "Holm 2");
        assertThat(anna.get("/contacts?q=holm&limit=3&cursor=" + first.text("next"))
                        .each("name"))
                .containsExactly("Holm 1", "Holm 0");
    }

    @Test
    void aFiledMailFillsThemIn() {
        Answer filed = anna.sendFile(
                "/records/from-email",
                "a.eml",
                "From: =?utf-8?q?=C3=98rum=2C_Lis?= <lis@example.org>\r\nTo: post@example.org\r\nCc: Bo <bo@example.org>\r\nSubject: Carport\r\n\r\nHello\r\n"
                        .getBytes(StandardCharsets.UTF_8));

        assertThat(filed.is(201)
                        .json()
                        .get("correspondents")
                        .valueStream()
                        .map(one ->
                                one.get("role").asText() + " " + one.get("name").asText() + " "
                                        + one.get("email").asText()))
                .containsExactly(
                        "sender Ørum, Lis lis@example.org",
                        "recipient post@example.org post@example.org",
                        "copy Bo bo@example.org");
    }

    @Test
    void anImportTakesNamesAndAnExportIsImportedWhole() {
        town.admin()
                .importFile(
                        "cases?authority=town~",
                        "title,responsible,frist,party\nCarport,anna~,2077-01-31,Lis Ørum | Acme A/S\n")
                .is(200);
        town.admin()
                .importFile(
                        "records?authority=town~", "title,responsible,Afsender,recipient\nPlan,anna~,Lis Ørum,=Acme\n")
                .is(200);
        assertThat(anna.get("/cases?format=csv").csv().getFirst())
                .containsEntry("party", "Lis Ørum | Acme A/S")
                .containsEntry("deadline", "2077-01-31");
        assertThat(anna.get("/records?format=csv").csv().getFirst())
                .containsEntry("sender", "Lis Ørum")
                .containsEntry("recipient", "'=Acme");

        Client bo = town.as("bo");
        String original = bo.record(
                "{title: 'Quay', correspondents: [{role: 'sender', " + LIS + "}, {role: 'copy', name: 'A | B [x]'}]}");
        town.admin()
                .importFile(
                        "records?authority=town~", bo.get("/records?format=csv").body())
                .is(200);
        assertThat(bo.get("/records/" + bo.get("/records").each("id").getFirst())
                        .json()
                        .get("correspondents"))
                .isEqualTo(bo.get(original).json().get("correspondents"));
        assertThat(bo.get("/contacts?q=lis").rows("records")).containsExactly("2");
    }

    @Test
    void aContactHasTheAddressesThatItsNewestSpellingLacks() {
        anna.record(
                "{title: 'Old', correspondents: [{role: 'sender', name: 'Lis Holm', address: 'Birch Road', identifier: '010180-1234'}]}");
        anna.record(
                "{title: 'New', correspondents: [{role: 'sender', name: 'Lis Ørum', email: 'lis@example.org', identifier: '0101801234'}]}");

        Answer contact = anna.get("/contacts/0101801234");

        assertThat(Stream.of("name", "email", "address").map(contact::text))
                .containsExactly("Lis Ørum", "lis@example.org", "Birch Road");
    }
}
