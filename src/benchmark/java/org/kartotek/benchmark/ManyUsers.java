package org.kartotek.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.kartotek.access.Party;
import org.kartotek.access.Person;

/** Two hundred signed-in users, each acting every five seconds. Time counts from when an action was due, so a stall is not hidden. */
final class ManyUsers {
    private static final int USERS = 200;
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private final Queue<Double> times = new ConcurrentLinkedQueue<>();
    private final AtomicInteger errors = new AtomicInteger();
    private final AtomicInteger checks = new AtomicInteger();
    private final AtomicInteger stale = new AtomicInteger();

    static void measure(Server server, Duration length, Results results) throws Exception {
        ManyUsers manyUsers = new ManyUsers();
        List<Worker> workers = new ArrayList<>();
        List<Person> people = Staff.ordinary();
        for (int user = 0; user < USERS; user++) {
            workers.add(manyUsers
            .new Worker(
                    server.as(people.get(user).username()).signIn(),
                    server.as(people.get(USERS + user).username())));
        }
        Instant start = Instant.now();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int user = 0; user < USERS; user++) {
                Worker worker = workers.get(user);
                Instant first = start.plus(PAUSE.multipliedBy(user).dividedBy(USERS));
                threads.submit(() -> worker.work(first, start.plus(length)));
            }
        }
        results.add("crowd.action", manyUsers.times);
        results.add("crowd.minutes", length.toSeconds() / 60.0);
        results.add("crowd.errors", manyUsers.errors.get());
        results.add("crowd.checks", manyUsers.checks.get());
        results.add("crowd.stale", manyUsers.stale.get());
    }

    /**
     * A user's writes repeat in this order: create a record, share it with a colleague, edit it, withdraw the share.
     */
    private final class Worker {
        private final UserClient self;
        private final UserClient colleague;
        private final Random random;
        private final List<String> known;
        private int writes;
        private long record;
        private String word = "";
        private String share = "";

        Worker(UserClient self, UserClient colleague) throws IOException, InterruptedException {
            this.self = self;
            this.colleague = colleague;
            this.random = new Random(self.username.hashCode() * 7_919L);
            this.known = self.get("/records?limit=50&q=" + Vocabulary.common(random))
                    .get("items")
                    .findValuesAsText("id");
        }

        Void work(Instant first, Instant end) throws InterruptedException {
            for (Instant due = first; due.isBefore(end); due = due.plus(PAUSE)) {
                Thread.sleep(Math.max(0, Duration.between(Instant.now(), due).toMillis() + 1));
                try {
                    boolean writing = random.nextInt(10) == 0;
                    if (writing) {
                        write();
                    } else {
                        self.page(page());
                    }
                    times.add(Duration.between(due, Instant.now()).toNanos() / 1e6);
                    if (writing) {
                        check();
                    }
                } catch (IOException | RuntimeException e) {
                    errors.incrementAndGet();
                    System.out.println(e);
                }
            }
            return null;
        }

        private String page() {
            String id = known.get(random.nextInt(known.size()));
            return List.of(
                            "/home",
                            "/records/list",
                            "/records/list?q=" + Vocabulary.common(random),
                            "/records/list?q=" + Vocabulary.rare(random),
                            "/records/list?mine=true&sort=-date",
                            "/records/view?id=" + id,
                            "/records/view?id=" + id,
                            "/records/access?id=" + id,
                            "/cases/list")
                    .get(random.nextInt(9));
        }

        private void write() throws IOException, InterruptedException {
            switch (writes++ % 4) {
                case 0 ->
                    record = self.send(
                                    "POST",
                                    "/records",
                                    Map.of(
                                            "title",
                                            newWord(),
                                            "text",
                                            Vocabulary.text(random, 20),
                                            "level",
                                            "involved"))
                            .get("id")
                            .asLong();
                case 1 -> share = self.share(record, Party.user(colleague.username));
                case 2 -> self.send("PATCH", "/records/" + record, Map.of("title", newWord()));
                default -> self.call("DELETE", share, "");
            }
        }

        /**
         * Checks that the writer finds the record at once, and that the colleague finds it exactly while it is shared.
         */
        private void check() throws IOException, InterruptedException {
            checks.incrementAndGet();
            boolean shared = writes % 4 >= 2;
            if (self.get("/records?q=" + word).get("total").asInt() != 1
                    || colleague.get("/records?q=" + word).get("total").asInt() != (shared ? 1 : 0)) {
                stale.incrementAndGet();
            }
        }

        private String newWord() {
            word = self.username + "x" + System.nanoTime();
            return word;
        }
    }
}
