package org.kartotek.accessindex;

import java.io.IOException;
import java.nio.file.Path;

/** An index that is held in memory as spans. */
public abstract class SpanIndex extends DerivedIndex {
    /** Saving writes the whole file, so it waits until a restart would have this many changes to read. */
    private static final int CHANGES_BETWEEN_SAVES = 20_000;

    private volatile SpanStore store = new SpanStore();
    private volatile long savedSequence;

    /** Puts the spans of everything that these changes touched. Returns a number for the next update to resume from, as its {@code mark()}, or 0 if the index needs none. */
    protected abstract int apply(SpanStore.Update update, long after, long upTo);

    /** Catches up. Call this inside a read; the store can still answer for that read's position after it ends. */
    protected SpanStore caughtUpStore() {
        SpanStore found;
        do {
            found = store;
            catchUp();
        } while (!found.equals(store));
        return found;
    }

    /** The store as it is, without catching up. */
    SpanStore store() {
        return store;
    }

    @Override
    protected void open(Path folder) throws IOException {
        store = SpanFile.read(folder);
        savedSequence = position().sequence();
    }

    @Override
    protected LogPosition position() {
        return store.checkpoint.position();
    }

    @Override
    protected void clear() {
        store = new SpanStore();
        savedSequence = 0;
    }

    @Override
    protected void advance(long after, LogPosition to) {
        boolean finished = false;
        try {
            SpanStore.Update update = store.update(to.sequence());
            update.finish(to, apply(update, after, to.sequence()));
            finished = true;
        } finally {
            // Rows that were added before a failure would be added again by the next try.
            if (!finished) {
                store = store.withoutUnfinishedRows();
            }
        }
    }

    @Override
    public void save() throws IOException {
        saveIfBehindBy(CHANGES_BETWEEN_SAVES);
    }

    @Override
    protected void close() throws IOException {
        saveIfBehindBy(1);
    }

    private synchronized void saveIfBehindBy(int changes) throws IOException {
        long reached = position().sequence();
        if (reached - savedSequence >= changes) {
            SpanFile.write(store, root().resolve(name()));
            savedSequence = reached;
        }
    }
}
