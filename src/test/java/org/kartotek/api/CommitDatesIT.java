package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** Asks questions while a share is given and withdrawn over and over. {@code WaitingWritesIT} has PostgreSQL's side. */
@ExtendWith(Portal.class)
class CommitDatesIT {
    private static final int ROUNDS = 25;

    private record Sample(Instant askedAt, boolean couldRead, Instant answeredAt) {}

    private final Town town = new Town();

    @Test
    void theLogSaysOfEachMomentWhatWasAnsweredAtIt() {
        Client anna = town.as("anna");
        Client carl = town.as("carl");
        String record = anna.record("{title: 'Plan'}");

        List<Sample> samples = sampleWhileSharing(
                record, () -> carl.send("HEAD", record, null, new byte[0]).status() == 200);

        List<Instant> turns = anna.get(record + "/history?limit=1000").each("at").stream()
                .skip(1)
                .map(Instant::parse)
                .toList();
        assertThat(turns).hasSize(2 * ROUNDS);
        assertThat(samples).allSatisfy(sample -> {
            long before = turns.stream().filter(sample.askedAt()::isAfter).count();
            long after = turns.stream().filter(sample.answeredAt()::isAfter).count();
            assertThat(before != after || sample.couldRead() == (before % 2 == 1))
                    .as("%s agrees with %s", sample, turns)
                    .isTrue();
        });
    }

    private List<Sample> sampleWhileSharing(String record, BooleanSupplier question) {
        Client anna = town.as("anna");
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int round = 0; round < ROUNDS; round++) {
                anna.delete(anna.share(record, "participant", "user:carl~")).is(204);
            }
        });
        List<Sample> samples = new ArrayList<>();
        do {
            samples.add(new Sample(Instant.now(), question.getAsBoolean(), Instant.now()));
        } while (!writer.isDone());
        writer.join();
        return samples;
    }
}
