package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

/** A case as the place of work, and what a user keeps for their lists. */
@OnBothDatabases
class CaseWorkspaceIT {

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");

    @Test
    void aCaseAndItsFirstRecordAreMadeTogetherOrNotAtAll() {
        anna.post("/cases", "{title: 'Fence', recordText: 'No title'}").refused(422, "required");
        assertThat(anna.get("/cases").total()).isZero();

        String id = anna.post("/cases", "{title: 'Fence', recordTitle: 'Complaint', recordText: 'Too high'}")
                .is(201)
                .id();

        Answer records = anna.get("/records?case=" + id);
        assertThat(records.each("title")).containsExactly("Complaint");
        assertThat(anna.get("/records/" + records.each("id").getFirst()).text("text"))
                .isEqualTo("Too high");
    }

    @Test
    void anyFileBecomesARecordOnTheCaseAndAMailIsFiledAsOne() {
        String id = newCase("{title: 'Fence'}");

        Answer ofFile = anna.sendFile("/records/from-file?case=" + id, "Plan 2.1.pdf", new byte[] {'x'})
                .is(201);
        Answer ofMail = anna.sendFile(
                        "/records/from-file?case=" + id,
                        "a.EML",
                        "Subject: The hedge\r\n\r\nText".getBytes(StandardCharsets.UTF_8))
                .is(201);

        assertThat(anna.get("/records?case=" + id).each("title")).containsExactly("The hedge", "Plan 2.1");
        assertThat(anna.get("/records/" + ofFile.id() + "/documents").each("name"))
                .containsExactly("Plan 2.1.pdf");
        assertThat(ofMail.text("type")).isEqualTo("inbound");
        anna.patch("/cases/" + id, "{status: 'closed'}").is(200);
        anna.sendFile("/records/from-file?case=" + id, "late.txt", new byte[] {'x'})
                .refused(409, "case_closed");
    }

    @Test
    void aCopyKeepsContentAndRestrictionHasNoSharesAndIsOnTheTrail() {
        String record = anna.record(
                "{title: 'Plan', text: 'Words', level: 'all', keywords: 'quay', status: 'closed', restriction: ['unit:hr~', 'unit:it~']}");
        anna.patch(record, "{status: 'open'}").is(200);
        String file = "/documents/" + anna.upload(record, "a.txt", "one").id();
        anna.sendFile(file + "/versions", "a.txt", "two".getBytes(StandardCharsets.UTF_8))
                .is(201);
        anna.share(record, "send", "user:carl~");
        Map<String, String> target = Map.of("case", newCase("{title: 'Other'}"));

        assertThat(anna.post(record + "/copies?preview=true", target).is(200).each("user"))
                .contains("carl~")
                .doesNotContain("erik~");
        Answer copy = anna.post(record + "/copies", target).is(201);

        String copied = "/records/" + copy.id();
        assertThat(Stream.of("title", "text", "level", "keywords", "restriction")
                        .map(copy.json()::get))
                .containsExactlyElementsOf(Stream.of("title", "text", "level", "keywords", "restriction")
                        .map(anna.get(record).json()::get)
                        .toList());
        assertThat(copy.text("case")).isEqualTo(target.get("case"));
        assertThat(town.right("carl", copied)).isEqualTo("read");
        anna.delete(file).is(204);
        assertThat(anna.get("/documents/"
                                + anna.get(copied + "/documents").each("id").getFirst() + "/content")
                        .body())
                .isEqualTo("two");
        assertThat(town.admin().get("/audit?action=record_copied&actor=anna~").each("record"))
                .containsExactly(record.replace("/records/", ""));
    }

    @Test
    void aCopiedMailShowsItsOwnImages() {
        String mail =
                "Subject: Map\r\nContent-Type: multipart/related; boundary=b\r\n\r\n--b\r\nContent-Type: text/html\r\n\r\n<img src=\"cid:map\">\r\n"
                        + "--b\r\nContent-Type: image/gif\r\nContent-ID: <map>\r\n\r\nGIF89a\r\n--b--\r\n";
        String id = anna.sendFile("/records/from-email", "a.eml", mail.getBytes(StandardCharsets.UTF_8))
                .is(201)
                .id();

        Answer copy = anna.post("/records/" + id + "/copies", "{}").is(201);

        String image =
                anna.get("/records/" + copy.id() + "/documents").each("id").getLast();
        assertThat(Jsoup.parse(copy.text("html")).select("img").attr("src"))
                .isEqualTo("/records/download?id=" + image + "&inline=true");
    }

    @Test
    void theTimelineAndThePartiesComeFromWhatTheReaderCanRead() {
        String id = newCase("{title: 'Fence'}");
        String open = anna.record("{title: 'Notice', level: 'all'}");
        anna.patch(open, Map.of("case", id)).is(200);
        String hidden = anna.record("{title: 'Secret', case: '" + id + "'}");
        anna.share(hidden, "send", "user:dina~");
        anna.upload(open, "map.txt", "x").is(201);
        anna.patch("/cases/" + id, "{title: 'High fence'}").is(200);

        assertThat(carl.get("/cases/" + id + "/timeline").each("text"))
                .containsExactly(
                        "Changed the case: Title",
                        "Attached map.txt",
                        "Put the record on the case",
                        "Created the case");
        assertThat(carl.get("/cases/" + id + "/participants").each("party")).containsExactly("user:anna~");
        assertThat(anna.get("/cases/" + id + "/timeline").total()).isEqualTo(6);
        assertThat(anna.get("/cases/" + id + "/participants").each("party")).contains("user:dina~");
        Answer first = carl.get("/cases/" + id + "/timeline?limit=3");
        assertThat(carl.get("/cases/" + id + "/timeline?cursor=" + first.text("next"))
                        .each("text"))
                .containsExactly("Created the case");

        anna.patch(open, "{case: null}").is(200);
        carl.get("/cases/" + id + "/timeline").refused(404, "not_found");
        assertThat(anna.get("/cases/" + id + "/timeline").each("title")).doesNotContain("Notice");
    }

    @Test
    void favouritesAndRecentCasesGoWithAccessAndComeBackWithIt() {
        String id = newCase("{title: 'Fence'}");
        String record = anna.record("{title: 'Notice', level: 'all', case: '" + id + "'}");
        carl.get("/cases/" + id).is(200);
        for (String target : List.of(record, record, "/cases/" + id)) {
            carl.put("/favourites" + target, null).is(204);
        }
        assertThat(carl.get("/favourites").each("title")).containsExactly("Fence", "Notice");
        assertThat(carl.get("/recent/cases").each("title")).containsExactly("Fence");
        assertThat(anna.get("/favourites").total()).isZero();

        anna.delete(record).is(204);
        assertThat(carl.get("/favourites").total() + carl.get("/recent/cases").total())
                .isZero();

        anna.post(record.replace("records", "bin") + "/restore", null).is(204);
        carl.delete("/favourites/cases/" + id).is(204);
        assertThat(carl.get("/favourites").each("title")).containsExactly("Notice");
    }

    @Test
    void preferencesAreEachUsersOwnAndABadOneChangesNothing() {
        anna.patch("/preferences", "{recordColumns: ['unit', 'date'], recordSort: 'title', shortcuts: false}")
                .is(200);
        anna.patch("/preferences", "{recordColumns: [], recordSort: 'relevance'}")
                .refused(422, "invalid_value");

        assertThat(anna.get("/preferences").body())
                .contains("\"recordColumns\":[\"date\",\"unit\"]", "\"recordSort\":\"title\"", "\"shortcuts\":false");
        assertThat(carl.get("/preferences").text("recordSort")).isEqualTo("-number");
        assertThat(anna.patch("/preferences", "{recordSort: null}").text("recordSort"))
                .isEqualTo("-number");
    }

    private String newCase(String body) {
        return anna.post("/cases", body).is(201).id();
    }
}
