package org.kartotek.accessindex;

import java.io.IOException;
import java.nio.file.Path;

/** A {@link SpanStore}, and the folder in which it is saved. */
public final class SavedSpans implements IndexContent {

    /** Saving writes the whole file, so it waits until a restart would have this many changes to read. */
    private static final int CHANGES_BETWEEN_SAVES = 20_000;

    private final Path folder;
    private volatile Preparation preparation = new Preparation();
    private volatile SpanStore store;
    private volatile long savedSequence;
    private boolean closed;

    SavedSpans(Path folder) throws IOException {
        this.folder = folder;
        this.store = SpanFile.read(folder);
        this.savedSequence = position().sequence();
    }

    SpanStore store() {
        return store;
    }

    @Override
    public Preparation preparation() {
        return preparation;
    }

    @Override
    public LogPosition position() {
        return store.checkpoint.position();
    }

    @Override
    public synchronized void save() throws IOException {
        long reached = position().sequence();
        if (!closed && reached > savedSequence) {
            SpanFile.write(store, folder);
            savedSequence = reached;
        }
    }

    @Override
    public boolean isDueForSaving() {
        return position().sequence() - savedSequence >= CHANGES_BETWEEN_SAVES;
    }

    /** Rows that were added before the failure would be added again by the next try. */
    @Override
    public void recover() {
        store = store.withoutUnfinishedRows();
        // Spans that are being prepared use the names' numbers in the former store.
        preparation = new Preparation();
    }

    /** A report that is under way can go on using the store. */
    @Override
    public synchronized void close() {
        closed = true;
    }
}
