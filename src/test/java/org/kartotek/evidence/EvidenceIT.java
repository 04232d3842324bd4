package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.PausedJob;
import org.kartotek.support.Town;

@OnBothDatabases
class EvidenceIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client hanne = town.withRole("hanne", "auditor");

    /** The administrator reaches every authority, so this also checks what all earlier tests have left. */
    @Test
    void workInThePortalLeavesNoDifferenceAndSealsStayOutOfSight() {
        String record = anna.record("{title: 'First', text: 'One'}");
        anna.patch(record, "{text: 'Two', date: '2020-02-02', correspondents: [{role: 'sender', name: 'A <b>'}]}")
                .is(200);
        anna.share(record, "send", "user:carl~");
        anna.delete(anna.share(record, "participant", "user:bo~")).is(204);
        anna.put("/users/anna~/deputies/bo~", "{until: '2999-01-01T10:00:00.123456Z'}")
                .is(201);
        String campaign = hanne.post("/campaigns", "{name: 'Yearly', deadline: '2999-01-01'}")
                .is(201)
                .id();
        hanne.post("/campaigns/" + campaign + "/close", null).is(200);
        anna.patch(record, "{responsible: 'user:fay~'}").is(200);
        anna.delete(anna.record("{title: 'For the bin'}")).is(204);
        String version = anna.get(record).header("ETag");
        List<String> listed = town.admin().get("/audit").each("sequence");

        Answer check = town.admin().get("/audit/evidence").is(200);

        assertThat(check.json().get("differences")).isEmpty();
        assertThat(check.text("intact") + " " + check.text("unsealedReads")).isEqualTo("true 0");
        assertThat(check.json().get("sealedReads").asLong()).isPositive();
        assertThat(town.admin().get("/audit").each("sequence")).isEqualTo(listed);
        assertThat(town.admin().get("/jobs").rows("kind", "status")).startsWith("chain_check done");
        assertThat(anna.get(record).header("ETag")).isEqualTo(version);
        assertThat(anna.get("/records").total()).isOne();
        assertThat(town.as("carl").get("/inbox").total()).isOne();
        anna.get("/audit/evidence").refused(403, "role_required");
    }

    @Test
    void aJobThatIsHalfFinishedIsNoDifference() throws Exception {
        Client ida = town.withRole("ida", "administrator");
        long before = Long.parseLong(town.annasRecord("{title: 'Her own'}"));
        String csv = "title,responsible,participants\n"
                + IntStream.range(0, 260)
                        .mapToObj(n -> "Heron " + n + ",anna~,bo~\n")
                        .collect(Collectors.joining());
        try (PausedJob job = new PausedJob(() -> ida.importFile("records", csv))) {
            assertThat(differencesAndJob()).isEqualTo("[] false");
            job.finish().is(200);
        }
        try (PausedJob job = new PausedJob(() -> ida.post("/users/anna~/handover", "{successor: 'carl~'}"))) {
            job.takeEffect();
            town.as("carl").patch("/records/" + (before + 1), "{level: 'unit'}").is(200);
            assertThat(differencesAndJob()).isEqualTo("[] true");
            job.finish().is(200);
        }
    }

    private String differencesAndJob() {
        Answer check = hanne.get("/audit/evidence").is(200);
        return check.json().get("differences") + " " + check.text("jobUnfinished");
    }
}
