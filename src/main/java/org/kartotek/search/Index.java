package org.kartotek.search;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.ReentrantLock;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOUtils;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Head;
import org.kartotek.records.Catalogue;
import org.kartotek.store.Installation;
import org.kartotek.store.Rows;

/** Keeps the index level with the change log. Building it from nothing is the same work as catching up. */
@ApplicationScoped
public class Index {
    private static final Logger LOG = Logger.getLogger(Index.class.getName());
    private static final int ENTRIES_AT_A_TIME = 10_000;

    @Inject
    private ChangeLog log;

    @Inject
    private Catalogue catalogue;

    private final ReentrantLock updating = new ReentrantLock();
    private IndexStore store;
    private volatile boolean matchedWithLog;

    @PostConstruct
    void open() {
        Path folder = Installation.dataFolder().resolve("index");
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

    /** Searches an index that holds every change committed before this read began. */
    <T> T search(IndexStore.Search<T> search) {
        try {
            catchUp();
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

    private void catchUp() throws IOException {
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
                    apply(log.touched(after, Math.min(after + ENTRIES_AT_A_TIME, head.sequence())));
                }
                store.reach(new IndexStore.Position(head.sequence(), head.hash()));
            }
        } finally {
            updating.unlock();
        }
    }

    private void apply(List<ChangeLog.Touch> touches) throws IOException {
        Set<Long> records = new TreeSet<>();
        Set<Long> cases = new TreeSet<>();
        for (ChangeLog.Touch touch : touches) {
            Long caseId = touch.caseId();
            if (touch.recordId() != null) {
                records.add(touch.recordId());
            }
            if (caseId != null) {
                cases.add(caseId);
                if (touch.action() == Action.CASE_RESTRICTED) {
                    records.addAll(catalogue.recordsOn(caseId));
                }
            }
        }
        for (List<Long> batch : Rows.batches(List.copyOf(records)).toList()) {
            for (Catalogue.RecordEntry record : catalogue.records(batch)) {
                store.put(Documents.of(record));
            }
        }
        for (List<Long> batch : Rows.batches(List.copyOf(cases)).toList()) {
            for (Catalogue.CaseEntry entry : catalogue.cases(batch)) {
                store.put(Documents.of(entry));
            }
        }
    }
}
