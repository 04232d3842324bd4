package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.PausedJob;
import org.kartotek.support.Town;

/** A list takes its rows from copies in the index, and a single record comes from the database. The two must agree. */
@OnBothDatabases
class ListRowsIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client bo = town.as("bo");

    @Test
    void noKindOfChangeLeavesAnOldRowInAList() {
        String onCase = anna.post("/cases", "{title: 'Roads'}").is(201).id();
        String emptyCase = bo.post("/cases", "{title: 'Empty'}").is(201).id();
        List<String> records = IntStream.range(0, 8)
                .mapToObj(n -> anna.record("{title: 'Blåbær 東京 %d', level: 'unit', date: '1899-12-31', case: %s}"
                        .formatted(n, n < 2 ? "'" + onCase + "'" : null)))
                .toList();
        String share = anna.share(records.get(3), "send", "user:carl~");
        String manager = anna.share(records.get(4), "supplementary", "user:carl~");
        copyAllRows();
        assertListsAgreeWithTheDatabase();

        anna.patch("/cases/" + onCase, "{title: 'Bridges', restriction: ['user:anna~']}")
                .is(200);
        anna.patch(records.get(1), "{inheritCaseRestriction: false}").is(200);
        anna.patch(records.get(2), "{title: 'Renamed', deadline: '2100-01-01', status: 'closed'}")
                .is(200);
        anna.delete(share).is(204);
        anna.patch(manager, "{right: 'read'}").is(200);
        anna.share(records.get(5), "chat", "user:carl~");
        anna.patch(records.get(6), "{responsible: 'user:carl~'}").is(200);
        bo.patch(records.get(7), "{case: '" + emptyCase + "'}").is(200);

        assertListsAgreeWithTheDatabase();
        assertThat(anna.get("/cases").each("title")).containsExactly("Empty", "Bridges");
        copyAllRows();
        assertListsAgreeWithTheDatabase();
    }

    @Test
    void norDoesALongJob() throws Exception {
        String csv =
                IntStream.range(0, 300).mapToObj(n -> "Heron " + n).collect(Collectors.joining("\n", "title\n", ""));
        town.admin()
                .importFile("records?authority=town~&default.responsible=user:anna~", csv)
                .is(200);
        copyAllRows();

        try (PausedJob job = new PausedJob(() -> anna.post("/users/anna~/handover", "{successor: 'bo~'}"))) {
            assertListsAgreeWithTheDatabase();
            job.takeEffect();
            assertThat(anna.get("/records").each("myRight")).containsOnly("read");
            assertListsAgreeWithTheDatabase();
        }
        copyAllRows();
        assertListsAgreeWithTheDatabase();
    }

    private void copyAllRows() {
        town.admin().post("/index/rebuild", null).is(200);
    }

    private void assertListsAgreeWithTheDatabase() {
        assertThat(anna.get("/records").items()).isNotEmpty();
        for (Client user : List.of(anna, bo, town.as("carl"))) {
            for (String list : List.of("/records", "/cases")) {
                for (JsonNode row : user.get(list).is(200).items()) {
                    ObjectNode single =
                            (ObjectNode) user.get(list + "/" + row.get("id").asText())
                                    .is(200)
                                    .json();
                    ObjectNode listed = ((ObjectNode) row).without(List.of("snippet", "foundIn"));
                    assertThat(listed).isEqualTo(single.without(List.of("text", "html")));
                }
            }
        }
    }
}
