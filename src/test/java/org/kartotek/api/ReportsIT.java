package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class ReportsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client auditor = town.withRole("hanne", "auditor");

    @Test
    void anAuditorSeesATitleOnlyWhereTheyCanReadItNow() throws IOException {
        String open = town.annasRecord("{title: 'Open', level: 'all'}");
        String secret = town.annasRecord("{title: 'Marker', keywords: 'Marker', text: 'Marker', level: 'all'}");
        String caseId =
                anna.post("/cases", Map.of("title", "Marker", "record", secret)).id();
        Instant readable = Instant.now();
        anna.patch("/records/" + secret, "{level: 'unit', title: 'Marker 2', keywords: 'Marker 2', text: 'Marker 2'}")
                .is(200);
        anna.get("/documents/"
                        + anna.upload("/records/" + secret, "Marker.txt", "x").id() + "/content")
                .is(200);
        anna.post("/records/" + secret + "/shares", "{channel: 'note', party: 'user:carl~', message: 'Marker'}")
                .is(201);
        anna.get("/records?q=Marker&format=csv").is(200);
        String campaign = auditor.post("/campaigns", "{name: 'All', deadline: '2999-01-01'}")
                .is(201)
                .id();

        assertThat(auditor.get("/users/anna~/access").rows("record", "title"))
                .containsExactly(secret + " null", open + " Open");
        for (String route : List.of(
                "/users/anna~/access?",
                "/users/anna~/access?at=" + readable + "&",
                "/units/hr~/access?",
                "/users/carl~/access/changes?from=2020-01-01&",
                "/records/" + secret + "/access?",
                "/records/" + secret + "/timeline?",
                "/cases/" + caseId + "/access?",
                "/matrix/hr~/hr~?",
                "/findings/unused_share?unusedDays=0&",
                "/audit?",
                "/campaigns/" + campaign + "/items?")) {
            assertThat(auditor.get(route + "limit=1000").items())
                    .as(route)
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(row.toString()).doesNotContain("Marker"));
            assertThat(auditor.get(route + "format=csv").is(200).body())
                    .as(route)
                    .doesNotContain("Marker");
        }
        for (String route :
                List.of("/users/anna~/access", "/records/" + secret + "/access", "/campaigns/" + campaign + "/items")) {
            assertThat(ExportsIT.pdfText(auditor.get(route + "?format=pdf")))
                    .contains("Anna")
                    .doesNotContain("Marker");
        }
    }

    @Test
    void theReviewIsForAuditorsOfTheAuthority() {
        String record = anna.record("{title: 'Own'}");
        String county = town.as("gus").record("{title: 'County'}");

        for (String route : List.of(
                "/users/bo~/access",
                "/users/anna~/access?at=2020-01-01",
                "/users/anna~/access/changes?from=2020-01-01",
                "/units/hr~/access",
                record + "/access?at=2020-01-01",
                record + "/timeline",
                "/matrix",
                "/matrix/hr~/hr~",
                "/findings",
                "/findings/empty_group",
                "/audit",
                "/audit/sample",
                "/audit/chain",
                "/campaigns")) {
            anna.get(route).refused(403, "role_required");
            auditor.get(route).is(200);
        }
        List.of(
                        "/users/gus~/access",
                        "/units/county~/access",
                        "/matrix/county~/hr~",
                        "/matrix/hr~/county~",
                        county + "/timeline")
                .forEach(route -> auditor.get(route).is(404));
        auditor.get("/findings?authority=county~").is(422);
        assertThat(anna.get(record + "/access").each("lastOpened")).containsOnlyNulls();
    }

    @Test
    void reportsAreFilteredByRightAndReason() {
        String shared = town.annasRecord("{title: 'Shared', level: 'all'}");
        String open = town.annasRecord("{title: 'Open', level: 'all'}");
        anna.share("/records/" + shared, "chat", "user:carl~");
        String caseId =
                anna.post("/cases", Map.of("title", "Case", "record", shared)).id();

        assertThat(auditor.get("/users/carl~/access?right=read").each("record")).containsExactly(open);
        assertThat(auditor.get("/users/carl~/access?reason=chat").each("record"))
                .containsExactly(shared);
        assertThat(auditor.get("/records/" + shared + "/access?right=full_write&reason=responsible")
                        .each("user"))
                .containsExactly("anna~");
        assertThat(auditor.get("/cases/" + caseId + "/access?right=write_documents")
                        .rows("user", "opensCase", "editsCase", "records"))
                .containsExactly("carl~ true false 1");
        assertThat(auditor.get("/matrix?reason=chat").rows("reader", "holder", "records", "of"))
                .contains("it~ hr~ 1 2", "payroll~ hr~ 0 2");
    }

    @Test
    void joiningGivesWhatAColleagueLacks() {
        town.annasRecord("{title: 'Anyone', level: 'all'}");
        String opened = town.annasRecord("{title: 'Cleared', level: 'all', restriction: ['group:staff-matters~']}");
        String gateOnly =
                town.annasRecord("{title: 'Needs more', level: 'unit', restriction: ['group:staff-matters~']}");
        String shared = town.annasRecord("{title: 'Shared'}");
        anna.share("/records/" + shared, "send", "group:staff-matters~");

        assertThat(auditor.get("/groups/staff-matters~/access").rows("record", "right"))
                .containsExactly(shared + " write_documents", gateOnly + " none", opened + " read");
    }

    @Test
    void theTimelineNamesTheChangeToAGroupOrACase() {
        String id = town.annasRecord("{title: 'Staff', level: 'all', restriction: ['group:staff-matters~']}");
        town.putSet("group:staff-matters", List.of("anna~", "dina~")).is(200);
        anna.patch(
                        "/cases/"
                                + anna.post("/cases", Map.of("title", "Case", "record", id))
                                        .id(),
                        "{restriction: ['unit:hr~']}")
                .is(200);

        Answer timeline = auditor.get("/records/" + id + "/timeline");

        assertThat(timeline.rows("user", "after", "action"))
                .containsExactly(
                        "dina~ none case_restricted",
                        "carl~ none set_saved",
                        "dina~ read set_saved",
                        "anna~ full_write record_created",
                        "carl~ read record_created");
        assertThat(timeline.each("text").get(1)).contains("Staff-matters", "Left: Carl", "Joined: Dina");
    }

    @Test
    void aBadQuestionGetsAClearAnswer() {
        assertThat(auditor.get("/users/anna~/access?at=yesterday")
                        .refused(422, "invalid_value")
                        .text("detail"))
                .contains("“yesterday” is not a time");
        assertThat(auditor.get("/users/anna~/access?at=2999-01-01T00:00:00Z")
                        .is(422)
                        .text("detail"))
                .contains("in the future");
        assertThat(auditor.get("/teams/absent/access").is(404).text("detail")).contains("no such team");
        auditor.get("/users/anna~/access?at=2020-01-01T10:00:00+02:00").is(200);
        List.of(
                        "/users/anna~/access/changes",
                        "/users/anna~/access/changes?from=2021-01-01&to=2020-01-01",
                        "/users/anna~/access?right=none",
                        "/users/anna~/access?at=2023-02-29",
                        "/audit?actor=absent",
                        "/audit?cursor=x",
                        "/findings?unusedDays=-1",
                        "/records?format=pdf")
                .forEach(route -> auditor.get(route).is(422));
    }

    @Test
    void aPreviewStoresNothingAndCanBePaged() {
        String id = town.annasRecord("{title: 'Plan'}");
        long entries = auditor.get("/audit").total();

        Answer first = anna.patch("/records/" + id + "?preview=true&limit=4", "{level: 'all', title: 'Changed'}");
        Answer second =
                anna.patch("/records/" + id + "?preview=true&limit=4&cursor=" + first.text("next"), "{level: 'all'}");
        Answer imported = town.admin().importFile("records?authority=town~&preview=true", "title,responsible\nNew,bo~");
        town.admin()
                .importFile("records?authority=town~&preview=true", "title,responsible\nNew,absent")
                .refused(422, "import_problems");

        assertThat(first.total()).isEqualTo(6);
        assertThat(Stream.of(first, second).flatMap(page -> page.each("user").stream()))
                .containsExactly("bo~", "carl~", "dina~", "erik~", "fay~", "hanne~");
        assertThat(imported.rows("user", "before", "after")).containsExactly("bo~ none full_write");
        assertThat(auditor.get("/audit").total()).isEqualTo(entries);
        assertThat(auditor.get("/users/bo~/access").total()).isZero();
    }
}
