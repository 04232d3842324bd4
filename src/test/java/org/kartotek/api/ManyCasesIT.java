package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.SlowOnDerby;
import org.kartotek.support.Town;

@OnBothDatabases
class ManyCasesIT {
    private static final String RECOVERY = "/bulk/cases/recovery";
    private static final String UNREACHABLE = "/findings/unreachable_case";

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client bo = town.as("bo");
    private final Client ida = town.withRole("ida", "administrator");

    @Test
    @SlowOnDerby
    void fourThousandCasesOfAnEmptyUnitAreRecoveredClosedAndReopened() {
        ida.put("/units/old~", "{name: 'Old', parent: 'town~'}").is(201);
        ida.importFile(
                        "cases?default.unit=old~",
                        "title\n"
                                + IntStream.range(0, 4_000)
                                        .mapToObj(n -> "Permit P" + n + "\n")
                                        .collect(Collectors.joining()))
                .is(200);
        assertThat(ida.get(UNREACHABLE).total()).isEqualTo(4_000);
        String recovery = "{all: true, responsible: 'user:bo~', reason: 'The unit is gone'}";

        ida.post(RECOVERY + "?preview=true", recovery).is(200);
        assertThat(bo.get("/cases").total()).isZero();
        assertThat(ida.post(RECOVERY, recovery).is(200).text("accepted")).isEqualTo("4000");

        assertThat(ida.get(UNREACHABLE).total()).isZero();
        assertThat(bo.get("/notices").each("text")).singleElement().asString().contains("4000 cases");
        assertThat(town.admin().get("/audit?action=case_recovered&actor=ida~").total())
                .isEqualTo(4_000);

        assertThat(bo.post("/bulk/cases", "{query: 'status=open', status: 'closed'}")
                        .is(200)
                        .text("accepted"))
                .isEqualTo("4000");
        assertThat(bo.get("/cases?status=closed").total()).isEqualTo(4_000);
        bo.post("/bulk/cases", "{query: 'q=p17', status: 'open'}").is(200);
        assertThat(bo.get("/cases?status=open").each("title")).containsExactly("Permit P17");
    }

    @Test
    void onlyCasesThatTheCallerMayEditAreClosed() {
        String own = caseWith(anna, "{title: 'x'}");
        String readOnly = caseWith(bo, "{title: 'x', level: 'all'}");
        String hidden = caseWith(bo, "{title: 'x'}");

        Answer result = anna.post(
                "/bulk/cases", Map.of("ids", List.of(own, readOnly, hidden, "999999999"), "status", "closed"));

        assertThat(result.is(200).json().findValuesAsText("code"))
                .containsExactly("right_required", "not_found", "not_found");
        assertThat(anna.get("/cases?status=closed").each("id")).containsExactly(own);
        assertThat(bo.get("/cases?status=closed").total()).isZero();
        anna.post("/bulk/cases", Map.of("ids", List.of(own), "status", "done")).refused(422, "invalid_value");
        anna.post("/bulk/cases", "{query: 'level=all', status: 'open'}").refused(422, "unknown_field");
    }

    @Test
    void aCaseThatIsSkippedInARecoveryStaysAsItWas() {
        Client erik = town.as("erik");
        String empty = erik.post("/cases", "{title: 'Empty'}").id();
        String withRecord = caseWith(erik, "{title: 'x'}");
        String open = anna.post("/cases", "{title: 'Open'}").id();
        ida.patch("/users/erik~", "{active: false}").is(200);

        Answer result = ida.post(
                RECOVERY, Map.of("ids", List.of(withRecord, open, empty), "responsible", "user:bo~", "reason", "Left"));

        assertThat(result.is(200).json().findValuesAsText("code")).containsExactly("would_lock_out", "not_locked_out");
        assertThat(bo.get("/cases").each("id")).containsExactly(empty);
        assertThat(ida.get(UNREACHABLE).rows("case", "party")).containsExactly(withRecord + " user:erik~");
        assertThat(town.admin().get("/audit?action=case_recovered&actor=ida~").each("case"))
                .containsExactly(empty);
    }

    @Test
    void allCanBeNarrowedToOneResponsible() {
        String eriks = town.as("erik").post("/cases", "{title: 'Erik'}").id();
        town.as("carl").post("/cases", "{title: 'Carl'}").is(201);
        Stream.of("erik~", "carl~")
                .forEach(user -> ida.patch("/users/" + user, "{active: false}").is(200));

        ida.post(RECOVERY, "{all: true, heldBy: 'user:erik~', responsible: 'user:bo~', reason: 'Left'}")
                .is(200);

        assertThat(bo.get("/cases").each("id")).containsExactly(eriks);
        ida.post(RECOVERY, "{all: true, authority: 'county~', responsible: 'user:bo~', reason: 'x'}")
                .refused(422, "unknown_party");
    }

    @Test
    void aCaseWhoseOnlyRecordIsInTheBinCanBeRecovered() {
        String record = town.annasRecord("{title: 'Draft'}");
        String onCase = "/cases/"
                + anna.post("/cases", Map.of("title", "Case", "record", record)).id();
        anna.delete("/records/" + record).is(204);
        anna.get(onCase).is(404);
        assertThat(ida.get(UNREACHABLE).total()).isOne();

        ida.post(onCase + "/recovery", "{responsible: 'user:bo~', reason: 'Empty'}")
                .is(204);
        // This moves the record in the bin too.
        ida.patch("/users/anna~?records=follow", "{units: ['it~']}").is(200);

        assertThat(bo.get(onCase).is(200).text("recordCount")).isEqualTo("0");
        assertThat(bo.get("/cases").total()).isOne();
        assertThat(ida.get(UNREACHABLE).total()).isZero();

        anna.post("/bin/" + record + "/restore", null).is(204);

        assertThat(anna.get(onCase).is(200).text("recordCount")).isEqualTo("1");
        bo.get(onCase).is(404);
        assertThat(bo.get("/cases").total()).isZero();
    }

    private static String caseWith(Client user, String record) {
        return user.post(
                        "/cases",
                        Map.of(
                                "title",
                                "Case",
                                "record",
                                user.post("/records", record).id()))
                .is(201)
                .id();
    }
}
