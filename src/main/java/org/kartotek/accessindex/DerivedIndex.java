package org.kartotek.accessindex;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOUtils;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogEntry;
import org.kartotek.audit.LogHead;
import org.kartotek.store.InstallationSettings;

/**
 * An index that is derived from the database, and follows the change log. Building it from nothing is the same work as
 * catching up.
 */
public abstract class DerivedIndex {
    static final Logger LOG = Logger.getLogger(DerivedIndex.class.getName());

    @Inject
    private ChangeLog log;

    private final ReentrantLock updating = new ReentrantLock();
    private volatile boolean checkedAgainstLog;

    public static Path root() {
        return InstallationSettings.dataFolder().resolve("index");
    }

    /** The name of the index's folder. */
    protected abstract String name();

    /** Opens what is saved, or starts empty. */
    protected abstract void open(Path folder) throws IOException;

    protected abstract LogPosition position();

    protected abstract void clear() throws IOException;

    /** Adds the changes after the one numbered {@code after}, up to and including {@code to}. */
    protected abstract void advance(long after, LogPosition to) throws IOException;

    /** Writes the index to disk. After a crash, the changes since the last save are read from the log again. */
    public abstract void save() throws IOException;

    protected abstract void close() throws IOException;

    @PostConstruct
    void start() {
        withUpdateLock(() -> {
            try {
                open(root().resolve(name()));
            } catch (IOException | IllegalArgumentException damaged) {
                deleteAndReopen(damaged);
            }
        });
    }

    protected void deleteAndReopen(Exception cause) throws IOException {
        LOG.log(Level.WARNING, "The index cannot be used, and is built again.", cause);
        IOUtils.rm(root().resolve(name()));
        open(root().resolve(name()));
    }

    /** Runs the work while no other thread changes the index. */
    protected void withUpdateLock(IORunnable work) {
        updating.lock();
        try {
            work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            updating.unlock();
        }
    }

    @PreDestroy
    void stop() {
        try {
            close();
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The index was not saved. It catches up at the next start.", e);
        }
    }

    /** Adds every change committed before this read began. */
    public void catchUp() {
        if (log.isWriting()) {
            throw new IllegalStateException("A write may be rolled back, so it must not feed the index.");
        }
        LogHead head = log.head();
        if (checkedAgainstLog && position().sequence() >= head.sequence()) {
            return;
        }
        withUpdateLock(() -> {
            if (!checkedAgainstLog) {
                LogPosition saved = position();
                Optional<LogEntry> entry = log.entry(saved.sequence());
                // The saved index may belong to another database, or to this one before it was restored.
                if (entry.isEmpty() || !entry.get().hash().equals(saved.hash())) {
                    clear();
                }
                checkedAgainstLog = true;
            }
            if (position().sequence() < head.sequence()) {
                advance(position().sequence(), new LogPosition(head.sequence(), head.hash()));
            }
        });
    }
}
