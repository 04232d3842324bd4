package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class ManyAtOnceIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");

    @Test
    void eachRecordIsCheckedAlsoOffThePageAndOtherFieldsStay() {
        town.admin()
                .importFile(
                        "records?authority=town~&default.responsible=anna~&default.date=2024-03-31&default.restriction=hr~",
                        "title\n" + "Tax\n".repeat(60))
                .is(200);
        String readOnly =
                town.as("carl").post("/records", "{title: 'Tax', level: 'all'}").id();
        String change = "{query: 'q=tax', level: 'unit'}";

        assertThat(anna.post("/bulk/records?preview=true", change).total()).isEqualTo(120);
        assertThat(town.as("bo").get("/records").total()).isOne();
        Answer result = anna.post("/bulk/records", change).is(200);

        assertThat(result.text("accepted")).isEqualTo("60");
        assertThat(result.json().get("skipped").toString()).contains("\"" + readOnly + "\"", "right_required");
        assertThat(town.as("bo").get("/records?level=unit&limit=100").rows("title", "date", "restricted"))
                .hasSize(60)
                .containsOnly("Tax 2024-03-31 true");
    }

    @Test
    void aHiddenRecordIsSkippedLikeAnAbsentOneAndALockOutIsNamed() {
        String hidden = town.as("carl").post("/records", "{title: 'Hidden'}").id();
        String bos =
                town.as("bo").post("/records", "{title: 'Bo', level: 'unit'}").id();

        Answer result = anna.post(
                        "/bulk/records",
                        Map.of(
                                "ids",
                                List.of(hidden, "999999999", bos, town.annasRecord("{title: 'Own'}")),
                                "restriction",
                                List.of("user:anna~")))
                .is(200);

        assertThat(result.json().findValuesAsText("code")).containsExactly("not_found", "not_found", "would_lock_out");
        assertThat(result.text("accepted")).isEqualTo("1");
        anna.post("/bulk/records", Map.of("ids", List.of(bos), "title", "x")).refused(422, "unknown_field");
    }

    @Test
    void severalCasesAreRestricted() {
        List<String> ids = Stream.of("anna", "anna", "bo")
                .map(town::as)
                .map(user -> user.post(
                                "/cases",
                                Map.of(
                                        "title",
                                        "Case",
                                        "record",
                                        user.post("/records", "{title: 'x', level: 'all'}")
                                                .id()))
                        .id())
                .toList();

        assertThat(anna.post("/bulk/cases", Map.of("ids", ids, "restriction", List.of("unit:hr~")))
                        .is(200)
                        .text("accepted"))
                .isEqualTo("2");

        assertThat(town.as("dina").get("/cases").each("id")).containsExactly(ids.getLast());
    }

    @Test
    void thePreviewOfARestoreNamesWhoGetsTheRecordBack() {
        String id = town.annasRecord("{title: 'Draft'}");
        town.as("anna").delete("/records/" + id).is(204);

        assertThat(town.as("anna")
                        .post("/bin/" + id + "/restore?preview=true", null)
                        .rows("user", "before", "after"))
                .containsExactly("anna~ none full_write");
    }

    @Test
    void onlyARecordThatWasNeverSharedGoesToTheBinAndBack() {
        String id = town.annasRecord("{title: 'Draft', level: 'all'}");
        String shared = anna.record("{title: 'Shared'}");
        anna.delete(anna.share(shared, "send", "user:carl~")).is(204);

        anna.delete(shared).refused(409, "was_shared");
        town.as("dina").delete("/records/" + id).is(403);
        anna.delete("/records/" + id).is(204);

        anna.get("/records/" + id).is(404);
        assertThat(town.as("dina").get("/records").total()
                        + town.as("dina").get("/bin").total())
                .isZero();
        assertThat(town.admin()
                        .get("/findings/unreachable_record?authority=town~")
                        .total())
                .isZero();
        town.admin()
                .post("/records/" + id + "/recovery", "{responsible: 'user:dina~', reason: 'x'}")
                .is(409);
        town.as("dina").post("/bin/" + id + "/restore", null).is(404);
        assertThat(anna.get("/bin").each("title")).containsExactly("Draft");
        anna.post("/bin/" + id + "/restore", null).is(204);
        assertThat(town.as("dina").get("/records").each("title")).containsExactly("Draft");
    }
}
