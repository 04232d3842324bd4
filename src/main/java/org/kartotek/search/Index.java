package org.kartotek.search;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Head;
import org.kartotek.store.Installation;

/** Keeps an index level with the change log. Building it from nothing is the same work as catching up. */
abstract class Index {
    private static final Logger LOG = Logger.getLogger(Index.class.getName());
    private static final int ENTRIES_AT_A_TIME = 10_000;

    @Inject
    private ChangeLog log;

    private final ReentrantLock updating = new ReentrantLock();
    private IndexStore store;
    private volatile boolean matchedWithLog;

    static Path folder(String name) {
        return Installation.dataFolder().resolve("index").resolve(name);
    }

    abstract String name();

    /** Indexes what the changes after that one have touched. */
    abstract void apply(IndexStore store, long after, List<ChangeLog.Touch> touches) throws IOException;

    @PostConstruct
    void open() {
        Path folder = folder(name());
        try {
            try {
                store = new IndexStore(FSDirectory.open(folder));
            } catch (IOException | IllegalArgumentException damaged) {
                LOG.log(Level.WARNING, "The index cannot be read, and is built again.", damaged);
                IOUtils.rm(folder);
                store = new IndexStore(FSDirectory.open(folder));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T search(IndexStore.Search<T> search) {
        try {
            return store.search(search);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void catchUpAndSave() {
        try {
            catchUp();
            store.save();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @PreDestroy
    void close() {
        try (IndexStore closing = store) {
            closing.save();
        } catch (IOException e) {
            LOG.log(Level.WARNING, "The index was not saved. It catches up at the next start.", e);
        }
    }

    /** Adds every change committed before this read began. */
    void catchUp() {
        if (log.isWriting()) {
            throw new IllegalStateException("A write may be rolled back, so it must not feed the index.");
        }
        Head head = log.head();
        if (matchedWithLog && store.position().sequence() >= head.sequence()) {
            return;
        }
        updating.lock();
        try {
            if (!matchedWithLog) {
                IndexStore.Position saved = store.position();
                if (log.entry(saved.sequence())
                        .filter(entry -> entry.hash().equals(saved.hash()))
                        .isEmpty()) {
                    store.clear();
                }
                matchedWithLog = true;
            }
            long from = store.position().sequence();
            if (from < head.sequence()) {
                for (long after = from; after < head.sequence(); after += ENTRIES_AT_A_TIME) {
                    apply(store, after, log.touched(after, Math.min(after + ENTRIES_AT_A_TIME, head.sequence())));
                }
                store.reach(new IndexStore.Position(head.sequence(), head.hash()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            updating.unlock();
        }
    }
}
