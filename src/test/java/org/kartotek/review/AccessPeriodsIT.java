package org.kartotek.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Pdfs;
import org.kartotek.support.Town;

@OnBothDatabases
class AccessPeriodsIT {
    private static final String EVER = "/access?from=2020-01-01";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client carl = town.as("carl");
    private final Client auditor = town.withRole("hanne", "auditor");

    @Test
    void aBriefShareShowsWithItsViewsAndDownloadsInEachReportAndFile() {
        String id = town.annasRecord("{title: 'Marker'}");
        String record = "/records/" + id;
        String onCase = "/cases/"
                + anna.post("/cases", Map.of("title", "Marker", "record", id)).id();
        String file = "/documents/" + anna.upload(record, "marker.txt", "x").id() + "/content";
        String share = anna.share(record, "send", "user:carl~");
        List.of(record, record, file, onCase).forEach(route -> carl.get(route).is(200));
        anna.delete(share).is(204);
        String began = auditor.get("/audit?action=shared").each("at").getFirst();
        String ended = auditor.get("/audit?action=share_withdrawn").each("at").getFirst();

        Answer report = auditor.get(record + EVER);
        assertThat(report.rows("user", "right", "opened", "downloaded"))
                .containsExactly("anna~ full_write 0 0", "carl~ write_documents 2 1");
        JsonNode row = report.items().getLast();
        assertThat(row.get("periods"))
                .singleElement()
                .satisfies(period -> assertThat(period.valueStream().map(JsonNode::asText))
                        .containsExactly(began, ended, "write_documents"));
        assertThat(row.get("reasons").findValuesAsText("reason")).containsExactly("send");
        assertThat(auditor.get(record + "/access?from=" + ended).each("user")).containsExactly("anna~");
        assertThat(auditor.get(onCase + EVER).rows("user", "records", "opened", "downloaded"))
                .contains("carl~ 1 3 1");
        assertThat(auditor.get("/users/carl~" + EVER).rows("record", "title", "opened"))
                .containsExactly(id + " null 2");
        anna.share(anna.record("{title: 'Never opened'}"), "send", "user:carl~");
        assertThat(auditor.get("/users/carl~" + EVER).total()).isEqualTo(2);
        assertThat(auditor.get("/users/carl~/access?opened=true").each("record"))
                .containsExactly(id);
        assertThat(auditor.get("/users/carl~/access?opened=true&to=" + began).total())
                .isZero();
        assertThat(auditor.get(record + EVER + "&opened=true").each("user")).containsExactly("carl~");
        assertThat(auditor.get(onCase + EVER + "&opened=true").each("user")).containsExactly("carl~");
        assertThat(auditor.get(record + "/access").items().getFirst().has("periods"))
                .isFalse();

        for (String subject : List.of(record, onCase, "/users/carl~")) {
            assertThat(auditor.get(subject + EVER + "&format=csv").csv().getLast())
                    .containsEntry("periods", began + "/" + ended + " write_documents")
                    .containsEntry("downloaded", "1");
            // Reading the attachment in the background moves the head hash once.
            await().untilAsserted(() -> {
                String hash = auditor.get("/audit/chain").text("headHash");
                assertThat(Pdfs.text(auditor.get(subject + EVER + "&format=pdf")
                                .is(200)
                                .response()
                                .body()))
                        .contains("Access over a period", "From 1 January 2020", "Hanne", "Carl", "Downloads", hash)
                        .doesNotContain("Marker");
            });
        }
    }

    @Test
    void othersLearnOnlyOfWhatTheyCanStillReadAndBadPeriodsAreNamed() {
        String lost = anna.record("{title: 'Lost'}");
        String kept = anna.record("{title: 'Kept'}");
        anna.delete(anna.share(lost, "send", "user:carl~")).is(204);
        anna.share(kept, "send", "user:carl~");

        assertThat(carl.get("/users/carl~" + EVER).each("title")).containsExactly("Kept");
        assertThat(Pdfs.text(carl.get("/users/carl~" + EVER + "&format=pdf")
                        .is(200)
                        .response()
                        .body()))
                .contains("Kept")
                .doesNotContain("Head hash");
        carl.get("/users/anna~" + EVER).refused(403, "role_required");
        carl.get(kept + EVER).refused(403, "role_required");
        carl.get(lost + "/access?from=bad").is(404);
        assertThat(auditor.get(kept + "/access?to=2999-01-01").total()).isEqualTo(2);
        assertThat(auditor.get(kept + "/access?to=2020-01-01").total()).isZero();
        for (String query : List.of(
                "from=bad", "from=2999-01-01", "from=2021-01-01&to=2020-01-01", "from=2020-01-01&at=2020-01-01")) {
            auditor.get(kept + "/access?" + query).refused(422, "invalid_value");
        }
        auditor.get("/units/it~" + EVER).refused(422, "invalid_value");
    }
}
