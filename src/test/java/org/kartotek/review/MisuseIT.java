package org.kartotek.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class MisuseIT {
    private static final String UNUSUAL = "/findings/unusual_reading?manyOpened=3";
    private static final String MASS = "/findings/mass_download?manyDownloads=2";

    private final Town town = new Town();

    @Test
    void muchReadingAndDownloadsNearAMoveAreFoundWithoutContent() {
        Client auditor = town.withRole("hanne", "auditor");
        Client administrator = town.withRole("ida", "administrator");
        Client head = town.as("erik");
        town.admin()
                .put("/units/hr~", "{name: 'Hr', parent: 'town~', heads: ['erik~']}")
                .is(200);
        List<String> records = new ArrayList<>();
        List<String> files = new ArrayList<>();
        for (String owner : List.of("anna", "anna", "carl")) {
            String record =
                    town.as(owner).record("{title: 'Marker', level: 'all', restriction: ['unit:hr~', 'unit:it~']}");
            records.add(record);
            files.add("/documents/"
                    + town.as(owner).upload(record, "marker.txt", "Marker").id() + "/content");
        }
        String open = town.as("anna").record("{title: 'Marker', level: 'all'}");
        files.forEach(file -> town.as("dina").get(file).is(200));
        files.subList(1, 3).forEach(file -> town.as("fay").get(file).is(200));
        // The same record or file again, and a record with no restriction, add nothing.
        List.of(records.get(0), records.get(0), records.get(1), open, files.get(0), files.get(0))
                .forEach(route -> town.as("bo").get(route).is(200));

        assertThat(auditor.get(UNUSUAL).rows("party", "remedy")).containsExactly("user:dina~ see_trail");
        assertThat(auditor.get(UNUSUAL).each("text").getFirst()).contains("Dina", ": 3.");
        assertThat(auditor.get("/findings/unusual_reading").total()).isZero();
        assertThat(head.get(UNUSUAL).total()).isZero();
        assertThat(head.get("/findings/unusual_reading?manyOpened=2").each("party"))
                .containsExactlyInAnyOrder("user:bo~", "user:dina~");
        assertThat(auditor.get(MASS).total()).isZero();

        town.admin().patch("/users/dina~", "{active: false}").is(200);
        town.admin().patch("/users/bo~", "{active: false}").is(200);
        town.admin().patch("/users/fay~", "{units: ['it~']}").is(200);
        assertThat(administrator.get(MASS).each("text"))
                .satisfiesExactly(
                        text -> assertThat(text).contains("Fay", ": 2.", "left a unit"),
                        text -> assertThat(text).contains("Dina", ": 3.", "deactivated"));
        assertThat(head.get(MASS).each("text")).singleElement().asString().contains("Dina", ": 2.");
        assertThat(administrator.get(MASS).body() + administrator.get(UNUSUAL).body())
                .doesNotContainIgnoringCase("marker");
        String day = auditor.get(UNUSUAL).each("day").getFirst();
        assertThat(auditor.get("/audit?action=document_downloaded&actor=dina~&from=" + day + "&to=" + day)
                        .total())
                .isEqualTo(3);

        files.forEach(file -> town.as("carl").get(file).is(200));
        town.as("carl").post("/users/carl~/handover", "{successor: 'fay~'}").is(200);
        assertThat(auditor.get(MASS).each("text"))
                .anyMatch(text -> text.contains("Carl") && text.contains("handed over"));
        auditor.get("/findings?misuseDays=181").refused(422, "invalid_value");
        town.as("anna").get(UNUSUAL).refused(403, "role_required");
    }
}
