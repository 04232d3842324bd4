package org.kartotek.warmup;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import javax.net.SocketFactory;
import org.kartotek.common.ExceptionSummary;

/** Sends the server requests in the names of a few users, for a set time. The launcher calls it by reflection. */
public final class WarmUp {
    private static final Logger LOG = Logger.getLogger(WarmUp.class.getName());
    private static final int USERS = 8;
    private static final int LEAST_TURNS = 2;

    private WarmUp() {}

    /** A failure is logged and ends the warm-up, but not the start. */
    public static void run(SocketFactory sockets, int port, Duration length) {
        long end = System.nanoTime() + length.toNanos();
        try (WarmUpKey key = WarmUpKey.issue()) {
            WarmUpClient.Target target =
                    new WarmUpClient.Target(sockets, port, key, new AtomicInteger(), new AtomicInteger());
            work(target, end);
            LOG.info("Warmed up with " + target.sent() + " requests, of which " + target.failed() + " were refused.");
        } catch (IOException | RuntimeException e) {
            LOG.warning("Warming up ended early: " + ExceptionSummary.withMessages(e));
        }
    }

    private static void work(WarmUpClient.Target target, long end) throws IOException {
        WarmUpUser.signIn(target);
        List<WarmUpUser> users = new ArrayList<>();
        for (int turn = 0; turn < LEAST_TURNS || System.nanoTime() - end < 0; turn++) {
            if (turn < USERS) {
                users.add(new WarmUpUser(target, turn));
                users.getLast().openOtherPages();
            } else if (users.stream().noneMatch(WarmUpUser::hasRecords)) {
                // Empty lists run too little of the code to be worth repeating.
                return;
            }
            users.get(turn % USERS).work();
        }
    }
}
