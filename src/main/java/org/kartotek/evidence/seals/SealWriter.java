package org.kartotek.evidence.seals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Writes;
import org.kartotek.store.Sql;

/** Appends a seal to the change log. */
@ApplicationScoped
public class SealWriter {
    /** The row of the table {@code counter} that says how far the seals reach, which saves looking for the last one. */
    static final String COUNTER = "sealedReads";

    static final String SEALED_UP_TO = "SELECT last_used AS n FROM counter WHERE name = '" + COUNTER + "'";

    @Inject
    private ChangeLog log;

    @Inject
    private Sql sql;

    /** Does nothing if another thread or node has sealed since this seal was made. */
    @Writes
    @Transactional
    public void append(ReadSeal seal) {
        if (sql.queryLong(SEALED_UP_TO, List.of()) != seal.after()) {
            return;
        }
        Differences details = new Differences();
        seal.details().forEach(details::set);
        log.change().logWithoutEffect(Action.READS_SEALED, details);
        sql.update(
                seal.after() == 0
                        ? "INSERT INTO counter (last_used, name) VALUES (?, ?)"
                        : "UPDATE counter SET last_used = ? WHERE name = ?",
                List.of(seal.upTo(), COUNTER));
    }
}
