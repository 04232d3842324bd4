package org.kartotek.accessindex.upkeep;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;

/** The transactions in which indexes are fed in the background. */
@ApplicationScoped
public class IndexReads {

    @Inject
    private ChangeLog log;

    @Inject
    private IndexReads self;

    @Reads
    @Transactional
    public LogPosition head() {
        return LogPosition.of(log.head());
    }

    /** This is not marked as a read, since one that is slow is repeated and in the end takes the write lock. */
    @Transactional
    public void run(IORunnable work) throws IOException {
        self.head();
        work.run();
    }
}
