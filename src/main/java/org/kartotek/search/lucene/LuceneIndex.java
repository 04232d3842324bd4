package org.kartotek.search.lucene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.NRTCachingDirectory;
import org.apache.lucene.util.IORunnable;
import org.apache.lucene.util.IOSupplier;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.LogPosition;

/** An index whose content is a {@link LuceneStore}. If its files are damaged, it builds itself again. */
public abstract class LuceneIndex extends DerivedIndex<LuceneStore> {

    // Each write makes a tiny segment. Up to these sizes, segments stay in memory until the index is saved.
    private static final int LARGEST_SEGMENT_IN_MEMORY_MB = 2;
    private static final int ALL_SEGMENTS_IN_MEMORY_MB = 8;

    /** Names the shape of the documents. An index that was saved with another is built again. */
    protected abstract String format();

    /** The steps that put the documents of everything that has changed, up to that change. */
    protected abstract List<IORunnable> steps(LuceneStore store, long upTo) throws IOException;

    @Override
    public void catchUp(LogPosition to) {
        runOrRebuild(() -> {
            super.catchUp(to);
            return to;
        });
    }

    @Override
    protected LuceneStore open(Path folder) throws IOException {
        return new LuceneStore(
                new NRTCachingDirectory(
                        FSDirectory.open(folder), LARGEST_SEGMENT_IN_MEMORY_MB, ALL_SEGMENTS_IN_MEMORY_MB),
                format());
    }

    @Override
    protected List<IORunnable> stepsTo(LogPosition to, LuceneStore store) throws IOException {
        List<IORunnable> steps = new ArrayList<>(steps(store, to.sequence()));
        steps.add(() -> store.publish(to));
        return steps;
    }

    /**
     * If the files were deleted or damaged under the running server, the index is built again and the work is tried
     * once more. So is work on a store that a rebuild has just replaced.
     */
    protected <T> T runOrRebuild(IOSupplier<T> work) {
        for (boolean lastAttempt = false; ; lastAttempt = true) {
            LuceneStore used = content();
            try {
                return work.get();
            } catch (IOException | UncheckedIOException | AlreadyClosedException e) {
                if (lastAttempt) {
                    throw new IllegalStateException(
                            "The index cannot be built. Check the disk, and run the command reindex.", e);
                }
                discard(used, e);
            }
        }
    }
}
