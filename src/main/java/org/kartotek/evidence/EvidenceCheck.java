package org.kartotek.evidence;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.HashChain;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.evidence.comparison.LogComparison;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.discrepancies.Discrepancy;
import org.kartotek.evidence.seals.SealCheck;
import org.kartotek.evidence.tables.Tables;

/**
 * The outcome of checking the chain, the sealed reads and the data. Only the chain is the whole installation's.
 *
 * @param differences how many there are, of which only the first are {@code named}
 * @param jobUnfinished whether a long job has changes that are not logged yet, and so were not compared
 */
public record EvidenceCheck(
        HashChain.Result chain,
        SealCheck.Counts reads,
        long differences,
        List<Discrepancy> named,
        boolean jobUnfinished) {
    /** The connection must show the database as of one moment. With no authority, all are checked. */
    public static EvidenceCheck run(
            Connection connection, @Nullable String keptHash, @Nullable String authority, Progress progress)
            throws SQLException {
        Tables tables = new Tables(connection);
        HashChain.Result chain =
                HashChain.verify(connection, keptHash, progress, LogComparison.steps(tables) + SealCheck.steps(tables));
        Discrepancies found = new Discrepancies(authority);
        LogComparison.run(tables, found, progress);
        SealCheck.Counts reads = SealCheck.run(tables, found, progress);
        return new EvidenceCheck(
                chain, reads, found.count(), found.named(), LogComparison.hasUnfinishedJob(tables, found));
    }

    public boolean intact() {
        return chain.intact() && differences == 0;
    }

    /** Each named difference in words, and then how many more there are. */
    public List<String> differenceTexts() {
        List<String> texts =
                new ArrayList<>(named.stream().map(Discrepancy::text).toList());
        if (differences > named.size()) {
            texts.add(Messages.text("evidence.more", differences - named.size()));
        }
        return texts;
    }

    /** Says what the check could not cover. */
    public List<String> notes() {
        String sealed = Messages.text("evidence.reads", reads.sealed(), reads.unsealed());
        return jobUnfinished ? List.of(sealed, Messages.text("evidence.jobUnfinished")) : List.of(sealed);
    }
}
