package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A job with which one new user gives many records to another, for tests that cancel or kill it half-way. */
public final class LargeChange {
    public enum Kind {
        IMPORT,
        BULK_CHANGE,
        HANDOVER
    }

    /** A job decides in its first third, stores hidden rows in the second, and finishes in the last. */
    public enum Moment {
        DECIDING(1),
        STORING(36),
        FINISHING(70);

        private final int percent;

        Moment(int percent) {
            this.percent = percent;
        }
    }

    private static final AtomicInteger COUNT = new AtomicInteger();

    private final String word = "batch" + COUNT.incrementAndGet();
    private final String giverName = "giver-" + word + "~";
    private final String takerName = "taker-" + word + "~";
    private final Kind kind;
    private final int size;
    private final Client admin;
    private final Client giver;
    private final Client taker;
    private final long firstRecord;

    /** The administrator must be an auditor too, and there must be a unit "town~". */
    public LargeChange(Client admin, Kind kind, int size) {
        this.kind = kind;
        this.size = size;
        this.admin = admin;
        giver = addUser(giverName, List.of("administrator"));
        taker = addUser(takerName, List.of());
        firstRecord = Long.parseLong(
                        giver.post("/records", "{title: 'Before'}").is(201).id())
                + 1;
        giver.delete("/records/" + (firstRecord - 1)).is(204);
        if (kind != Kind.IMPORT) {
            importFor(giverName, admin).is(200);
        }
    }

    /** The answer comes when the job has ended. */
    public CompletableFuture<Answer> start(URI node) {
        Client owner = on(node, giver);
        return CompletableFuture.supplyAsync(
                () -> switch (kind) {
                    case IMPORT -> importFor(takerName, owner);
                    case BULK_CHANGE ->
                        owner.post("/bulk/records", Map.of("query", "q=" + word, "responsible", "user:" + takerName));
                    case HANDOVER -> owner.post("/users/" + giverName + "/handover", Map.of("successor", takerName));
                },
                Thread::startVirtualThread);
    }

    /** Waits until the job has come that far, and returns its route. */
    public String awaitMoment(URI node, Moment moment) {
        return "/jobs/"
                + awaitJob(node, job -> job.get("percent").asInt() >= moment.percent)
                        .get("id")
                        .asText();
    }

    /** Waits for the job's end, checks that all of it is there or nothing is, and returns its status. */
    public String assertAllOrNothing(URI node) {
        String status =
                awaitJob(node, job -> job.hasNonNull("endedAt")).get("status").asText();
        Client reader = on(node, taker);
        List<String> listed = all(reader, "/records?q=" + word, "id");
        assertThat(listed).as("the list after %s ended as %s", kind, status).hasSize(status.equals("done") ? size : 0);
        Set<String> readable = new HashSet<>(listed);
        for (long id = firstRecord; id < firstRecord + size; id += size / 40) {
            reader.get("/records/" + id).is(readable.contains(Long.toString(id)) ? 200 : 404);
        }
        if (kind != Kind.IMPORT) {
            assertThat(on(node, giver).get("/records?q=" + word).total()).isEqualTo(size);
        }
        String action = kind == Kind.IMPORT ? "record_imported" : "record_edited";
        assertThat(all(on(node, admin), "/audit?action=" + action + "&actor=" + giverName, "record"))
                .as("the records that have a log entry")
                .containsExactlyInAnyOrderElementsOf(listed);
        assertThat(on(node, admin).get("/audit/chain").text("intact")).isEqualTo("true");
        return status;
    }

    private JsonNode awaitJob(URI node, Predicate<JsonNode> condition) {
        return await().pollInSameThread()
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(3))
                .until(
                        () -> on(node, giver).get("/jobs").items().stream()
                                .filter(job -> job.get("startedBy").asText().equals(giverName))
                                .findFirst(),
                        job -> job.filter(condition).isPresent())
                .orElseThrow();
    }

    private Answer importFor(String responsible, Client importer) {
        return importer.importFile(
                "records?authority=town~&default.level=involved&default.responsible=user:" + responsible,
                IntStream.range(0, size)
                        .mapToObj(row -> word + " " + row)
                        .collect(Collectors.joining("\n", "title\n", "")));
    }

    private Client addUser(String name, List<String> roles) {
        Map<String, Object> user =
                Map.of("name", word, "units", List.of("town~"), "roles", roles, "password", Town.PASSWORD);
        admin.put("/users/" + name, user).is(201);
        return admin.signIn(name, Town.PASSWORD);
    }

    private static List<String> all(Client client, String list, String field) {
        Answer page = client.get(list + "&limit=1000");
        List<String> values = new ArrayList<>(page.each(field));
        while (page.text("next") != null) {
            page = client.get(list + "&limit=1000&cursor=" + page.text("next"));
            values.addAll(page.each(field));
        }
        return values;
    }

    private static Client on(URI node, Client client) {
        return new Client(node, client.ending(), client.headers());
    }
}
