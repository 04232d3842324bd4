package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class RacesIT {
    private final Town town = new Town();

    @Test
    void anEditThatRacesAWithdrawalComesBeforeItOrNotAtAll() throws Exception {
        Client anna = town.as("anna");
        Client carl = town.as("carl");
        for (int round = 0; round < 20; round++) {
            String record = anna.record("{title: 'Plan', text: 'Old'}");
            String share = anna.share(record, "send", "user:carl~");

            int edit = together(
                            () -> carl.patch(record, "{text: 'New'}"),
                            () -> anna.delete(share).is(204))
                    .getFirst();

            assertThat(edit).isIn(200, 404);
            assertThat(anna.get(record).text("text")).isEqualTo(edit == 200 ? "New" : "Old");
            assertThat(anna.get(record + "/history").each("action"))
                    .filteredOn(Set.of("record_edited", "share_withdrawn")::contains)
                    .isEqualTo(edit == 200 ? List.of("record_edited", "share_withdrawn") : List.of("share_withdrawn"));
        }
    }

    @Test
    void ofTheLastTwoAdministratorsWhoLeaveAtOnceOneStays() throws Exception {
        Client first = town.admin();
        first.put(
                        "/users/second~",
                        Map.of(
                                "name",
                                "Second",
                                "units",
                                List.of(),
                                "roles",
                                List.of("administrator"),
                                "password",
                                Town.PASSWORD))
                .is(201);
        Client second = town.as("second");
        try {
            assertThat(together(
                            () -> first.patch("/users/admin", "{active: false}"),
                            () -> second.patch("/users/second~", "{active: false}")))
                    .containsExactlyInAnyOrder(200, 409);
        } finally {
            second.patch("/users/admin", "{active: true}");
            first.patch("/users/second~", "{active: false}").is(200);
        }
    }

    private static List<Integer> together(Callable<Answer> one, Callable<Answer> other) throws Exception {
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            List<Future<Answer>> answers = threads.invokeAll(List.of(one, other));
            return List.of(
                    answers.getFirst().get().status(), answers.getLast().get().status());
        }
    }
}
