package org.kartotek.warmup;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import javax.net.SocketFactory;
import org.kartotek.common.ExceptionSummary;

/** Sends the server requests in the names of a few users, for a set time. The launcher calls it by reflection. */
public final class WarmUp {
    private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
    private static final int THREADS = 2;
    private static final int USERS_PER_THREAD = 8;

    private WarmUp() {}

    /** A failure is logged and ends the warm-up, but not the start. */
    public static void run(SocketFactory sockets, int port, Duration length) {
        long end = System.nanoTime() + length.toNanos();
        try (WarmUpKey key = WarmUpKey.issue()) {
            WarmUpClient.Target target =
                    new WarmUpClient.Target(sockets, port, key, new AtomicInteger(), new AtomicInteger());
            try (ExecutorService threads = Executors.newFixedThreadPool(THREADS)) {
                List<Callable<Boolean>> parts = IntStream.range(0, THREADS)
                        .<Callable<Boolean>>mapToObj(thread -> () -> work(target, thread, end))
                        .toList();
                for (Future<Boolean> part : threads.invokeAll(parts)) {
                    part.get();
                }
            }
            LOG.info("Warmed up with " + target.sent() + " requests, of which " + target.failed() + " were refused.");
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            LOG.warning("Warming up ended early: " + ExceptionSummary.withMessages(e));
        }
    }

    /** Returns whether there were records to work on. Empty lists run too little of the code to be worth repeating. */
    private static boolean work(WarmUpClient.Target target, int thread, long end) throws IOException {
        WarmUpVisitor visitor = new WarmUpVisitor(target);
        // The threads begin with different pages, since the first use of each is slow.
        if (thread == 0) {
            visitor.signIn(true);
        }
        List<WarmUpUser> users = new ArrayList<>();
        for (int turn = 0; turn == 0 || System.nanoTime() - end < 0; turn++) {
            if (turn < USERS_PER_THREAD) {
                users.add(new WarmUpUser(target, turn * THREADS + thread));
            } else if (users.stream().noneMatch(WarmUpUser::hasRecords)) {
                return false;
            }
            WarmUpUser user = users.get(turn % USERS_PER_THREAD);
            if (thread > 0 && turn < USERS_PER_THREAD / 2) {
                user.openOtherPages();
            }
            user.work();
            // After a start everybody signs in at once.
            visitor.signIn(turn % USERS_PER_THREAD == 0);
            visitor.signIn(false);
        }
        return true;
    }
}
