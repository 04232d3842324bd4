package org.kartotek.benchmark.load;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.server.Server;
import org.kartotek.benchmark.server.UserClient;

/** Users who each change the title of a record of their own, again as soon as it is saved. */
public final class Writers {
    public static final int COUNT = 32;

    private Writers() {}

    /** Returns the times of the saves that were answered within the period. A refused one is tried again, and is left out. */
    public static List<Double> run(Server server, Sample sample, Duration length)
            throws InterruptedException, ExecutionException {
        Set<Integer> owners = new HashSet<>();
        List<Sample.Item> items = sample.items()
                .filter(item -> Staff.isActive(item.owner()) && owners.add(item.owner()))
                .limit(COUNT)
                .toList();
        long end = System.nanoTime() + length.toNanos();
        List<Callable<List<Double>>> writers = items.stream()
                .<Callable<List<Double>>>map(item ->
                        () -> write(server.as(Staff.user(item.owner()).key()), "/records/" + item.id(), end))
                .toList();
        List<Double> times = new ArrayList<>();
        try (ExecutorService threads = Executors.newFixedThreadPool(COUNT)) {
            for (Future<List<Double>> writer : threads.invokeAll(writers)) {
                times.addAll(writer.get());
            }
        }
        return times;
    }

    private static List<Double> write(UserClient owner, String route, long end) throws IOException {
        List<Double> times = new ArrayList<>();
        String saved = "";
        for (long start = System.nanoTime(); start - end < 0; start = System.nanoTime()) {
            String title = "Edited " + start;
            try {
                owner.send("PATCH", route, Map.of("title", title));
            } catch (UserClient.Refused refused) {
                continue;
            }
            saved = title;
            long answered = System.nanoTime();
            if (answered - end < 0) {
                times.add((answered - start) / 1e6);
            }
        }
        if (!saved.isEmpty() && !owner.get(route).get("title").asText().equals(saved)) {
            throw new IllegalStateException("The last save of " + route + " was lost.");
        }
        return times;
    }
}
