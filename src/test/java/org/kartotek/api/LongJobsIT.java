package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Archives;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.PausedJob;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** Changes to more than one write can hold. Each job is stopped before and after it takes effect, while others work. */
@OnBothDatabases
class LongJobsIT {
    private static final int MANY = 300;

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client bo = town.as("bo");
    private final Client ida = town.withRole("ida", "administrator");

    @Test
    void anImportShowsAllAtOnceAndIsDatedWhenItTakesEffect() throws Exception {
        String emptyCase = anna.post("/cases", "{title: 'Empty'}").is(201).text("number");
        String csv = rows("title,responsible,participants,case", n -> "Heron " + n + ",anna~,bo~," + emptyCase);
        String own = anna.record("{title: 'Her own'}");
        String first = "/records/" + (number(own) + 1);
        Instant before;
        try (PausedJob job = new PausedJob(() -> ida.importFile("records", csv))) {
            anna.patch(own, "{title: 'Saved meanwhile'}").is(200);
            anna.get(first).is(404);
            town.admin().get(first + "/access").is(404);
            assertThat(anna.get("/records").total()).isEqualTo(1);
            assertThat(anna.get("/records?q=heron").total()).isZero();
            assertThat(bo.get("/cases").total()).isZero();
            before = now();

            job.takeEffect();
            assertThat(bo.get("/records?q=heron").total()).isEqualTo(MANY);
            assertThat(bo.get("/cases").each("number")).containsExactly(emptyCase);
            assertThat(town.right("bo", first)).isEqualTo("read");
            anna.patch(first, "{title: 'Edited at once'}").is(200);
            assertThat(bo.get("/records?q=heron").total()).isEqualTo(MANY - 1);

            assertThat(job.finish().is(200).text("created")).isEqualTo("300");
        }

        String at = trail("job_took_effect").each("at").getFirst();
        assertThat(Instant.parse(at)).isAfter(before);
        assertThat(trail("record_imported").each("at")).hasSize(MANY).containsOnly(at);
        assertThat(town.admin()
                        .get("/users/bo~/access?at=" + Instant.parse(at).minusMillis(1))
                        .total())
                .isZero();
        assertThat(town.admin().get("/users/bo~/access?at=" + at).total()).isEqualTo(MANY);
        assertThat(anna.get(first + "/history").each("action")).containsExactly("record_imported", "record_edited");
        assertThat(town.admin().get(first + "/timeline").each("action")).containsOnly("record_imported");
        assertThat(ida.importFile("records", csv).is(200).text("unchanged")).isEqualTo("300");
        assertThat(town.admin().get("/audit/chain").is(200).text("intact")).isEqualTo("true");
    }

    @Test
    void anImportWhoseOwnerLosesTheRoleLeavesNothing() throws Exception {
        String content = town.own("Only in this import~");
        String csv = town.own(rows("title,responsible,files", n -> "Heron " + n + ",anna~," + (n == 1 ? "a.txt" : "")));
        byte[] zip = Archives.zip("journal.csv", csv, "a.txt", content);
        String hash = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8)));
        Path bytes =
                Portal.data().resolve("documents").resolve(hash.substring(0, 2)).resolve(hash);
        try (PausedJob job = new PausedJob(() -> ida.send("POST", "/imports/records", "application/zip", zip))) {
            assertThat(bytes).exists();
            town.admin().patch("/users/ida~", "{roles: []}").is(200);
            job.finish().refused(403, "role_required");
        }

        assertThat(anna.get("/records").total()).isZero();
        assertThat(trail("record_imported").total()).isZero();
        assertThat(bytes).doesNotExist();

        town.admin()
                .send("POST", "/imports/records?authority=town~", "application/zip", zip)
                .is(200);
        assertThat(anna.get("/records").total()).isEqualTo(MANY);
        String withFile = "/records/" + anna.get("/records?q=a.txt").each("id").getFirst();
        String document = anna.get(withFile + "/documents").each("id").getFirst();
        assertThat(anna.get("/documents/" + document + "/content").is(200).body())
                .isEqualTo("Only in this import~");
    }

    @Test
    void anImportFollowsACaseThatIsHandedOnMeanwhile() throws Exception {
        Answer created = anna.post("/cases", "{title: 'Empty'}").is(201);
        String csv = rows("title,case", n -> "Heron " + n + "," + created.text("number"));
        try (PausedJob job = new PausedJob(() -> ida.importFile("records", csv))) {
            anna.patch("/cases/" + created.id(), "{responsible: 'user:bo~'}");
            job.finish().is(200);
        }

        assertThat(anna.get("/records").total()).isZero();
        assertThat(bo.get("/records?mine=true").total()).isEqualTo(MANY);
    }

    @Test
    void importedCasesGetTheirNewUnitAndGiveWayToANumberTakenMeanwhile() throws Exception {
        String year = anna.post("/cases", "{title: 'First'}").text("number").split("-")[0];
        String csv = rows("number,title,unit", n -> n == MANY ? year + "-2,Late,hr~" : "c" + n + ",Heron,Parks~");
        try (PausedJob job = new PausedJob(() -> ida.importFile("cases?createUnits=true", csv))) {
            assertThat(anna.post("/cases", "{title: 'Second'}").text("number")).isEqualTo(year + "-2");
            assertThat(town.admin().get("/units?limit=1000").each("name")).doesNotContain("Parks~");
            Answer result = job.finish().is(200);
            assertThat(result.text("created") + " " + result.text("unchanged")).isEqualTo("299 1");
        }

        String parks = town.own("parks~").replace('.', '-');
        town.admin()
                .patch("/users/carl~", Map.of("units", List.of("it~", parks)))
                .is(200);
        assertThat(town.as("carl").get("/cases?limit=1000").each("unit"))
                .hasSize(MANY - 1)
                .containsOnly(parks);
        assertThat(trail("case_imported").total()).isEqualTo(MANY - 1);
    }

    @Test
    void aHandoverTakesInWhatChangesMeanwhileAndShowsAllAtOnce() throws Exception {
        List<String> ids = annasRecords("involved");
        String onCase = anna.post("/cases", Map.of("title", "Hers", "record", ids.get(3)))
                .is(201)
                .id();
        String untouched = "/records/" + ids.getLast();
        Client carl = town.as("carl");
        try (PausedJob job = new PausedJob(() -> ida.post("/users/anna~/handover", "{successor: 'carl~'}"))) {
            anna.patch("/records/" + ids.get(0), "{responsible: 'user:bo~'}").is(200);
            anna.patch("/records/" + ids.get(1), "{restriction: ['unit:hr~']}").is(200);
            anna.patch("/records/" + ids.get(2), "{title: 'Renamed'}").is(200);
            anna.record("{title: 'Last minute'}");
            assertThat(carl.get("/records").total()).isZero();
            assertThat(town.right("carl", untouched)).isEqualTo("none");

            job.takeEffect();
            assertThat(carl.get("/records?mine=true").total()).isEqualTo(MANY - 1);
            assertThat(carl.get("/cases/" + onCase).is(200).text("responsible")).isEqualTo("user:carl~");
            assertThat(anna.get("/records?mine=true").each("id")).containsExactly(ids.get(1));
            assertThat(anna.get("/records").total()).isEqualTo(MANY + 1);
            assertThat(town.right("anna", untouched)).isEqualTo("read");
            anna.patch(untouched, "{title: 'Too late'}").refused(403, "right_required");
            String version = carl.get("/records/" + ids.get(2)).header("ETag");
            carl.with("If-Match", version)
                    .patch("/records/" + ids.get(2), "{level: 'unit'}")
                    .is(200);

            Answer result = job.finish().is(200);
            assertThat(result.text("records") + " " + result.text("cases")).isEqualTo("299 1");
            assertThat(result.json().get("left").findValuesAsText("number")).containsExactly(ids.get(1));
        }

        assertThat(carl.get("/records/" + ids.get(2)).text("title")).isEqualTo("Renamed");
        assertThat(carl.get("/records?mine=true").total()).isEqualTo(MANY - 1);
        assertThat(carl.get("/inbox").total()).isEqualTo(MANY - 1);
        assertThat(town.right("anna", untouched)).isEqualTo("read");
        assertThat(town.admin().get("/audit?action=record_edited&actor=ida~").total())
                .isEqualTo(MANY - 1);
    }

    @Test
    void aBulkChangeSkipsWhatIsWithdrawnFromItsOwnerMeanwhileAndDoesWhatItsPreviewSaid() throws Exception {
        List<String> ids = annasRecords("unit");
        String empty = bo.post("/cases", "{title: 'Closed circle', restriction: ['user:anna~', 'user:bo~']}")
                .is(201)
                .id();
        Map<String, Object> change = Map.of("ids", ids, "case", empty);
        assertThat(bo.post("/bulk/records?preview=true&limit=1000", change).rows("user", "before", "after"))
                .hasSize(MANY)
                .containsOnly("fay~ full_write none");
        try (PausedJob job = new PausedJob(() -> bo.post("/bulk/records", change))) {
            anna.patch("/records/" + ids.getFirst(), "{level: 'involved'}").is(200);
            assertThat(town.as("fay").get("/records").total()).isEqualTo(MANY - 1);

            job.takeEffect();
            assertThat(town.as("fay").get("/records").total()).isZero();
            assertThat(anna.get("/cases/" + empty).is(200).text("recordCount")).isEqualTo("299");

            assertThat(job.finish().is(200).json().get("skipped").findValuesAsText("id"))
                    .containsExactly(ids.getFirst());
        }

        assertThat(anna.get("/records/" + ids.getFirst()).text("case")).isNull();
        assertThat(town.admin().get("/audit?action=refused&actor=bo~").total()).isEqualTo(1);
    }

    @Test
    void restrictingManyCasesShowsAllAtOnceAndNamesItsCause() throws Exception {
        ida.importFile("cases", rows("number,title,responsible", n -> "c" + n + ",Heron,anna~"))
                .is(200);
        ida.importFile("records", rows("title,case,level", n -> "Heron,c" + n + ",all"))
                .is(200);
        String record = "/records/" + bo.get("/records").each("id").getFirst();
        try (PausedJob job =
                new PausedJob(() -> anna.post("/bulk/cases", "{query: 'q=heron', restriction: ['user:anna~']}"))) {
            assertThat(bo.get("/cases").total()).isEqualTo(MANY);

            job.takeEffect();
            assertThat(bo.get("/cases").total()).isZero();
            assertThat(bo.get("/records").total()).isZero();
            assertThat(town.right("bo", record)).isEqualTo("none");

            assertThat(job.finish().is(200).text("accepted")).isEqualTo("300");
        }

        assertThat(town.admin().get(record + "/timeline").rows("user", "after", "action"))
                .contains("bo~ none case_restricted");
    }

    private List<String> annasRecords(String level) {
        ida.importFile("records", rows("title,responsible,level", n -> "Heron " + n + ",anna~," + level))
                .is(200);
        return anna.get("/records?limit=1000&sort=number").each("id");
    }

    private Answer trail(String action) {
        return town.admin().get("/audit?limit=1000&actor=ida~&action=" + action);
    }

    private static String rows(String header, IntFunction<String> row) {
        return header + "\n" + IntStream.rangeClosed(1, MANY).mapToObj(row).collect(Collectors.joining("\n"));
    }

    private static long number(String route) {
        return Long.parseLong(route.substring(route.lastIndexOf('/') + 1));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
