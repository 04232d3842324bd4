package org.kartotek.accessindex;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IORunnable;

/** Runs the steps of a rebuild, while the index in use goes on answering. */
@FunctionalInterface
public interface RebuildSteps {

    /** Asks for the steps that lead to the present head of the log, and runs each in a short read of its own. */
    void run(IOFunction<LogPosition, List<IORunnable>> stepsTo) throws IOException;
}
