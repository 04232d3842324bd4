package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Town;

@OnBothDatabases
class FeedIT {
    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final Client hanne = town.withRole("hanne", "auditor");
    private final Follower follower = new Follower(hanne);

    @Test
    void itHasTheTrailOfOneAuthorityOldestFirstAndNoContent() {
        String record = anna.record("{title: 'Marker', text: 'Marker', level: 'all'}");
        anna.patch(record, "{keywords: 'Marker', correspondents: [{role: 'sender', name: 'Marker'}]}")
                .is(200);
        anna.upload(record, "Marker.txt", "Marker").is(201);
        anna.post(record + "/shares", "{channel: 'send', party: 'user:bo~', message: 'Marker'}")
                .is(201);
        anna.post("/cases", "{title: 'Marker'}").is(201);
        assertThat(hanne.get(record).text("title")).isEqualTo("Marker");
        new Town().as("anna").record("{title: 'In another authority'}");

        List<JsonNode> entries = follower.catchUp(7);

        List<JsonNode> own = entries.stream()
                .filter(entry -> !entry.get("authority").isNull())
                .toList();
        assertThat(Follower.each("authority", own)).containsOnly("town~");
        assertThat(Follower.each("sequence", entries))
                .endsWith(hanne.get("/audit?limit=1000")
                        .each("sequence")
                        .reversed()
                        .toArray(String[]::new));
        assertThat(Follower.each("action", own))
                .endsWith(
                        "record_created", "record_edited", "document_added", "shared", "case_created", "record_viewed");
        assertThat(entries.toString())
                .doesNotContain("Marker")
                .contains("{\"field\":\"level\",\"before\":null,\"after\":\"all\",\"hidden\":false}");
    }

    @Test
    void askingAddsNothingToIt() {
        follower.catchUp(1000);
        hanne.get("/audit/evidence").is(200);

        assertThat(follower.catchUp(1000)).isEmpty();
        assertThat(follower.catchUp(1000)).isEmpty();
        anna.record("{title: 'Later'}");
        assertThat(Follower.each("action", follower.catchUp(1000))).containsExactly("record_created");
    }

    @Test
    void nothingIsSkippedOrSealedTooEarlyWhileOthersReadAndWrite() {
        String record = anna.record("{title: 'Busy'}");
        follower.catchUp(1000);
        AtomicInteger views = new AtomicInteger();
        AtomicInteger saves = new AtomicInteger();
        AtomicBoolean done = new AtomicBoolean();
        List<JsonNode> entries = new ArrayList<>();
        List<CompletableFuture<Void>> work = IntStream.range(0, 5)
                .mapToObj(worker -> CompletableFuture.runAsync(
                        () -> {
                            while (!done.get()) {
                                if (worker == 0) {
                                    anna.patch(record, "{title: 'Busy " + saves.incrementAndGet() + "'}")
                                            .is(200);
                                } else {
                                    anna.get(record).is(200);
                                    views.incrementAndGet();
                                }
                            }
                        },
                        task -> new Thread(task).start()))
                .toList();
        try {
            CompletableFuture<Answer> check =
                    CompletableFuture.supplyAsync(() -> hanne.get("/audit/evidence"), task -> new Thread(task).start());
            while (!check.isDone()) {
                entries.addAll(follower.catchUp(1000));
            }
            assertThat(check.join().is(200).text("intact"))
                    .as(check.join().body())
                    .isEqualTo("true");
        } finally {
            done.set(true);
        }
        work.forEach(CompletableFuture::join);
        entries.addAll(follower.catchUp(1000));

        assertThat(entries.stream().map(entry -> entry.get("sequence").asLong()).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        List<String> actions = Follower.each("action", entries);
        assertThat(Collections.frequency(actions, "record_viewed")).isPositive().isEqualTo(views.get());
        assertThat(Collections.frequency(actions, "record_edited")).isEqualTo(saves.get());
    }

    @Test
    void itRefusesOthersAndCursorsThatItHasNotGiven() {
        anna.get("/audit/feed?cursor=bad").refused(403, "role_required");
        town.withRole("ida", "administrator").get("/audit/feed").refused(403, "role_required");
        hanne.get("/audit/feed?cursor=bad").refused(422, "invalid_value");
        hanne.get("/audit/feed?limit=0").refused(422, "invalid_value");
        follower.catchUp(1000);
        hanne.get("/audit/feed?cursor=9" + follower.cursor()).refused(409, "unknown_cursor");
    }
}
