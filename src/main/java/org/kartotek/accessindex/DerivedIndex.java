package org.kartotek.accessindex;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.util.IOConsumer;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogHead;
import org.kartotek.records.model.JobDiscarded;
import org.kartotek.store.EntityLoader;
import org.kartotek.store.IndexFolders;
import org.kartotek.store.InstallationSettings;

/**
 * An index that is derived from the database, and follows the change log. Building it from nothing is the same work as
 * catching up.
 */
public abstract class DerivedIndex<C extends IndexContent> {

    private static final Logger LOG = Logger.getLogger(DerivedIndex.class.getName());

    /** How often a rebuilt index tries to draw level with the one in use. The next list adds what it then lacks. */
    private static final int TRIES_TO_DRAW_LEVEL = 10;

    // The last attempt of a read holds the write lock. It gives that up rather than do more, or wait longer, than this.
    private static final int MOST_STEPS_UNDER_WRITE_LOCK = 4;
    private static final int LONGEST_WAIT_UNDER_WRITE_LOCK_MS = 20;

    private static final int FEWEST_STEPS_WITH_PROGRESS = 8;

    private record InUse<C>(C content, Path folder) {}

    @Inject
    private ChangeLog log;

    private final ReentrantLock updating = new ReentrantLock();
    private volatile boolean checkedAgainstLog;

    @SuppressWarnings("NullAway.Init") // Opened before the container hands the bean out.
    private volatile InUse<C> inUse;

    /** The name of the index's folder. */
    public abstract String name();

    /** Opens what is saved, or starts empty. */
    protected abstract C open(Path folder) throws IOException;

    /**
     * The short steps that bring the content up to that position. They run in order, each in any transaction, and must
     * allow for later changes being committed meanwhile.
     */
    protected abstract List<IORunnable> stepsTo(LogPosition to, C content) throws IOException;

    /** A step for each batch of the ids. */
    protected static List<IORunnable> inBatches(BitSet ids, IOConsumer<List<Long>> work) {
        return EntityLoader.batches(ids)
                .<IORunnable>map(batch -> () -> work.accept(batch))
                .toList();
    }

    /**
     * Does beforehand what a long job's effect will ask of this index, and notes it in the content's {@link
     * Preparation}. Records and cases are loaded as if the job had taken effect. No answer may change by it.
     */
    public void prepare(JobBatch batch) throws IOException {}

    /** Removes what {@link #prepare} has added for a job that will never take effect. */
    public void removePrepared(JobDiscarded job) throws IOException {}

    public Preparation preparation() {
        return content().preparation();
    }

    /** The change that the index must have reached. The entries that a long job logs afterwards alter no record. */
    protected long needed(LogHead head) {
        return head.effectiveSequence();
    }

    protected IndexFolders folders() {
        return IndexFolders.of(name());
    }

    /** The content as it is, without catching up. */
    protected C content() {
        return inUse.content();
    }

    /** Whether the content is known to belong to this database's log, as it is after the first catch-up. */
    protected boolean isCheckedAgainstLog() {
        return checkedAgainstLog;
    }

    @PostConstruct
    void start() {
        withUpdateLock(() -> {
            Path folder = folders().inUse();
            deleteUnused(folders().otherThan(folder));
            try {
                inUse = new InUse<>(open(folder), folder);
            } catch (IOException | IllegalArgumentException damaged) {
                warnOfDamage(damaged);
                openEmpty(folder);
            }
        });
    }

    @PreDestroy
    void stop() {
        try (C closing = content()) {
            closing.save();
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The index was not saved. It catches up at the next start.", e);
        }
    }

    /** The content, with every change that was committed before this read began. */
    protected C caughtUp() {
        if (log.isWriting()) {
            throw new IllegalStateException("A write may be rolled back, so it must not feed the index.");
        }
        LogHead head = log.head();
        return caughtUp(needed(head), LogPosition.of(head));
    }

    /** Adds the changes up to that position. It needs a transaction, but no consistent read. */
    public void catchUp(LogPosition to) {
        caughtUp(to.sequence(), to);
    }

    public void save() throws IOException {
        content().save();
    }

    public void saveIfDue() throws IOException {
        if (content().isDueForSaving()) {
            save();
        }
    }

    /** Builds the index again beside the one in use, and then changes over. Only one thread may do so at a time. */
    public void rebuild(RebuildSteps steps) throws IOException {
        Path folder = folders().otherThan(inUse.folder());
        IOUtils.rm(folder);
        C fresh = open(folder);
        InUse<C> unused = new InUse<>(fresh, folder);
        IOFunction<LogPosition, List<IORunnable>> toHead =
                head -> fresh.position().isBefore(head) ? stepsTo(head, fresh) : List.of();
        try {
            steps.run(toHead);
            fresh.save();
            int tries = 0;
            do {
                steps.run(toHead);
            } while (fresh.position().isBefore(content().position()) && ++tries < TRIES_TO_DRAW_LEVEL);
            folders().use(folder);
            unused = changeTo(unused);
        } finally {
            IOUtils.closeWhileHandlingException(unused.content());
            deleteUnused(unused.folder());
        }
    }

    /** Starts again from nothing, unless another thread has already replaced the damaged content. */
    protected void discard(C damaged, Exception cause) {
        withUpdateLock(() -> {
            if (damaged.equals(content())) {
                warnOfDamage(cause);
                clear();
            }
        });
    }

    private C caughtUp(long needed, LogPosition to) {
        C content = content();
        while (!checkedAgainstLog || content.position().sequence() < needed) {
            withUpdateLock(() -> advance(to));
            content = content();
        }
        return content;
    }

    private void advance(LogPosition to) throws IOException {
        if (!checkedAgainstLog) {
            // The saved index may belong to another database, or to this one before it was restored.
            LogPosition saved = content().position();
            if (saved.sequence() > 0 && !isInLog(saved)) {
                clear();
            }
            checkedAgainstLog = true;
        }
        C content = content();
        try {
            if (content.position().isBefore(to)) {
                List<IORunnable> steps = stepsTo(to, content);
                if (steps.size() > MOST_STEPS_UNDER_WRITE_LOCK) {
                    log.giveUpReadLock();
                }
                boolean isBuilt = content.position().sequence() == 0 && steps.size() >= FEWEST_STEPS_WITH_PROGRESS;
                for (int step = 0; step < steps.size(); step++) {
                    steps.get(step).run();
                    if (isBuilt) {
                        InstallationSettings.reportIndexing(name(), 100 * (step + 1) / steps.size());
                    }
                }
            }
        } finally {
            if (content.position().isBefore(to)) {
                content.recover();
            }
        }
    }

    protected boolean isInLog(LogPosition position) {
        return log.entry(position.sequence())
                .filter(entry -> entry.hash().equals(position.hash()))
                .isPresent();
    }

    /** Returns what was in use before. */
    private InUse<C> changeTo(InUse<C> next) {
        updating.lock();
        try {
            InUse<C> previous = inUse;
            inUse = next;
            return previous;
        } finally {
            updating.unlock();
        }
    }

    private void clear() throws IOException {
        IOUtils.closeWhileHandlingException(content());
        openEmpty(inUse.folder());
    }

    private void openEmpty(Path folder) throws IOException {
        IOUtils.rm(folder);
        folders().use(folder);
        inUse = new InUse<>(open(folder), folder);
    }

    /** Runs the work while no other thread changes the index. */
    private void withUpdateLock(IORunnable work) {
        if (!lockSoon()) {
            log.giveUpReadLock();
            updating.lock();
        }
        try {
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            updating.unlock();
        }
    }

    private boolean lockSoon() {
        try {
            return updating.tryLock() || updating.tryLock(LONGEST_WAIT_UNDER_WRITE_LOCK_MS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static void warnOfDamage(Exception cause) {
        LOG.log(Level.WARNING, "The index cannot be used, and is built again.", cause);
    }

    private static void deleteUnused(Path folder) {
        try {
            IOUtils.rm(folder);
        } catch (IOException stillOpen) {
            LOG.warning("The unused index in " + folder + " could not be deleted. The next start tries again.");
        }
    }
}
