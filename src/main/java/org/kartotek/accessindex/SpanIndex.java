package org.kartotek.accessindex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IORunnable;

/** An index that is held in memory as spans. */
public abstract class SpanIndex extends DerivedIndex<SavedSpans> {

    /** The steps that put the spans of everything that has changed, up to that change. */
    protected abstract List<IORunnable> steps(SavedSpans content, SpanStore.Update update, long upTo);

    /** Catches up. Call this inside a read; the store can still answer for that read's position after it ends. */
    protected SpanStore caughtUpStore() {
        return caughtUp().store();
    }

    @Override
    protected SavedSpans open(Path folder) throws IOException {
        return new SavedSpans(folder);
    }

    @Override
    protected List<IORunnable> stepsTo(LogPosition to, SavedSpans content) {
        SpanStore.Update update = content.store().update(to.sequence());
        List<IORunnable> steps = new ArrayList<>(steps(content, update, to.sequence()));
        steps.add(() -> update.finish(to));
        return steps;
    }
}
