package org.kartotek.accessindex.upkeep;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import org.apache.lucene.util.IORunnable;
import org.kartotek.accessindex.LogPosition;
import org.kartotek.audit.ChangeLog;

/**
 * The transactions in which indexes are fed in the background. They are not marked as reads, since a slow one would be
 * repeated and in the end take the write lock.
 */
@ApplicationScoped
public class IndexReads {

    @Inject
    private ChangeLog log;

    @Transactional
    public LogPosition head() {
        return LogPosition.of(log.beginRead());
    }

    @Transactional
    public void run(IORunnable work) throws IOException {
        log.beginRead();
        work.run();
    }
}
