package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class WorkIT {

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client bo = town.as("bo");

    @Test
    void aRequestWaitsOnBothSidesUntilItIsAnswered() {
        String record = anna.record("{title: 'Plan'}");
        String request = anna.post(record + "/shares", "{channel: 'request', party: 'user:bo~'}")
                .is(201)
                .id();

        assertThat(bo.get("/work/for_me").rows("kind", "with")).containsExactly("request_to_answer user:anna~");
        assertThat(anna.get("/work/for_others").rows("kind", "with")).containsExactly("request_made user:bo~");
        assertThat(anna.get("/work/for_me").total()
                        + bo.get("/work/for_others").total()
                        + bo.get("/deadlines").total())
                .isZero();
        bo.post(record + "/conversations/" + request + "/replies", "{step: 'answer', message: 'Yes'}")
                .is(201);
        assertThat(bo.get("/work/for_me").total() + anna.get("/work/for_others").total())
                .isZero();
    }

    @Test
    void openRecordsAndCasesAreOverdueOrHaveADeadlineAhead() {
        anna.record("{title: 'Late record', deadline: '2002-01-01'}");
        anna.record("{title: 'Done', deadline: '2002-01-01', status: 'closed'}");
        anna.post("/cases", "{title: 'Late case', deadline: '2001-01-01'}").is(201);
        anna.post("/cases", "{title: 'Due today', deadline: '" + LocalDate.now(ZoneId.systemDefault()) + "'}")
                .is(201);

        assertThat(anna.get("/work/overdue").rows("kind", "title"))
                .containsExactly("case Late case", "record Late record");
        assertThat(anna.get("/work/deadlines").each("title")).containsExactly("Due today");
    }

    @Test
    void aUnitsWorkloadCountsOnlyOpenCasesThatTheViewerCanOpen() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        for (int days : List.of(30, 31, 365, 366)) {
            String id = anna.post(
                            "/cases", "{title: 'Case', deadline: '2001-01-01', date: '" + today.minusDays(days) + "'}")
                    .is(201)
                    .id();
            anna.record("{title: 'Note', case: '" + id + "', level: '" + (days == 31 ? "unit" : "involved") + "'}");
        }
        bo.post("/cases", "{title: 'Undated', date: null}").is(201);
        bo.patch("/cases/" + bo.post("/cases", "{title: 'Closed'}").id(), "{status: 'closed'}")
                .is(200);
        String[] columns = {
            "responsible", "open", "overdue", "upTo30Days", "upTo90Days", "upToAYear", "overAYear", "undated"
        };

        assertThat(anna.get("/units/hr~/workload").rows(columns)).containsExactly("user:anna~ 4 4 1 1 1 1 0");
        assertThat(bo.get("/units/hr~/workload").rows(columns))
                .containsExactly("user:anna~ 1 1 0 1 0 0 0", "user:bo~ 1 0 0 0 0 0 1");
        assertThat(town.admin().get("/units/hr~/workload").total()).isZero();
    }
}
