package org.kartotek.accessindex.upkeep;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.DerivedIndex;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.accessindex.RebuildSteps;
import org.kartotek.common.Progress;

/**
 * Builds this node's indexes again while they are in use. It takes one index at a time, so that the heap never holds
 * more than one extra. After a cancel, a failure or a kill, each index is either the old one or the complete new one.
 */
@ApplicationScoped
public class IndexRebuild {

    private static final int PROGRESS_PER_INDEX = 1_000;

    @Inject
    private Instance<DerivedIndex<?>> indexes;

    @Inject
    private IndexReads reads;

    /** Call this outside any transaction. No lock is held while {@code betweenSteps} runs. */
    public synchronized void rebuild(Progress progress, Runnable betweenSteps) {
        progress.setTotal(indexes.stream().count() * PROGRESS_PER_INDEX);
        try {
            for (DerivedIndex<?> index : indexes) {
                index.rebuild(new Steps(progress, betweenSteps));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first run builds the index, and counts as its progress. Later ones only catch up. */
    private final class Steps implements RebuildSteps {
        private final Progress progress;
        private final Runnable betweenSteps;
        private long reported;

        Steps(Progress progress, Runnable betweenSteps) {
            this.progress = progress;
            this.betweenSteps = betweenSteps;
        }

        @Override
        public void run(IOFunction<LogPosition, List<IORunnable>> stepsTo) throws IOException {
            LogPosition head = reads.head();
            List<IORunnable> steps = new ArrayList<>();
            reads.run(() -> steps.addAll(stepsTo.apply(head)));
            for (int step = 0; step < steps.size(); step++) {
                progress.checkCancelled();
                betweenSteps.run();
                reads.run(steps.get(step));
                long reached = Math.max(reported, PROGRESS_PER_INDEX * (step + 1L) / steps.size());
                progress.advance(reached - reported);
                reported = reached;
            }
        }
    }
}
