package org.kartotek.store;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Lets one of this node's transactions write at a time, in the order in which they asked. On Derby there is no other
 * node. On PostgreSQL the holder must also run {@link #AMONG_NODES}.
 */
@ApplicationScoped
public class WriteLock {
    public static final String AMONG_NODES = "SELECT id FROM write_lock FOR UPDATE";

    /** Outside a transaction, this waits for the write in progress on any node. */
    public static final String AWAIT_NODES = "SELECT id FROM write_lock FOR SHARE";

    @FunctionalInterface
    public interface Completion {
        void run(boolean committed);
    }

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private final Semaphore queue = new Semaphore(1, true);

    @Resource
    private TransactionSynchronizationRegistry transaction;

    /** Waits for the lock, which is then held until the transaction ends. The transaction must not hold it yet. */
    public void take() {
        Holder holder = new Holder();
        // This comes first, since it fails in a transaction that is marked for rollback.
        transaction.registerInterposedSynchronization(holder);
        try {
            holder.hasLock = queue.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The wait for the write lock was interrupted.", e);
        }
        if (!holder.hasLock) {
            throw new IllegalStateException(
                    "The write lock was not free for " + LONGEST_WAIT.toMinutes() + " minutes.");
        }
        transaction.putResource(WriteLock.class, holder);
    }

    /** Whether another of this node's transactions has the lock or waits for it. */
    public boolean isBusy() {
        return !isHeld() && queue.availablePermits() == 0;
    }

    public boolean isHeld() {
        return transaction.getResource(WriteLock.class) != null;
    }

    /** Runs the work when the transaction has ended, before the next one gets the lock. What was added last runs first. */
    public void beforeRelease(Completion work) {
        holder().completions.push(work);
    }

    /** Lets go before the transaction ends, which is only for one that has not written. */
    public void release() {
        holder().release(false);
        transaction.putResource(WriteLock.class, null);
    }

    private Holder holder() {
        return (Holder) Objects.requireNonNull(transaction.getResource(WriteLock.class), "The write lock is not held");
    }

    private final class Holder implements Synchronization {
        private final Deque<Completion> completions = new ArrayDeque<>();
        private volatile boolean hasLock;

        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            release(status == Status.STATUS_COMMITTED);
        }

        private void release(boolean committed) {
            if (hasLock) {
                hasLock = false;
                try {
                    completions.forEach(work -> work.run(committed));
                } finally {
                    queue.release();
                }
            }
        }
    }
}
