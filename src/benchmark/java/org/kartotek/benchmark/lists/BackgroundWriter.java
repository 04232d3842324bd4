package org.kartotek.benchmark.lists;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.kartotek.access.Party;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;

/** Makes four writes a second until it is closed, and fails then if one of them did. */
public final class BackgroundWriter implements AutoCloseable {
    /** Adds a share to the record, or withdraws the one that was just added. */
    public interface Sharer {
        void share(Sample.Item item, Party party, boolean add) throws Exception;
    }

    private static final Duration PAUSE = Duration.ofMillis(250);

    private final CountDownLatch stop = new CountDownLatch(1);
    private final FutureTask<Void> work;

    public BackgroundWriter(Sample sample, Sharer sharer) {
        work = new FutureTask<>(() -> {
            Random random = new Random(3);
            while (!stop.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
                Sample.Item item = sample.item(random.nextInt(1, sample.records()));
                Party party = Staff.set(random.nextInt(Staff.SETS));
                if (Staff.isActive(item.owner())
                        && item.shares().stream()
                                .noneMatch(share -> share.party().equals(party))) {
                    sharer.share(item, party, true);
                    Thread.sleep(PAUSE);
                    sharer.share(item, party, false);
                }
            }
            return null;
        });
        Thread.ofPlatform().daemon().start(work);
    }

    @Override
    public void close() throws InterruptedException, ExecutionException {
        stop.countDown();
        work.get();
    }
}
