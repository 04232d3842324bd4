package org.kartotek.evidence.comparison;

import java.sql.SQLException;
import java.util.List;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.tables.Tables;

/** Runs every comparison. The tables must all be as of one moment. */
public final class LogComparison {
    private LogComparison() {}

    public static long steps(Tables tables) throws SQLException {
        return tables.number("SELECT COUNT(*) AS n FROM record") + tables.number("SELECT COUNT(*) AS n FROM case_file");
    }

    public static void run(Tables tables, Discrepancies found, Progress progress) throws SQLException {
        // The organisation comes first, so that differences in many records cannot crowd it out of the list.
        List<Comparison> comparisons = List.of(
                new AccountComparison(),
                new MembershipComparison(),
                new PartyComparison(),
                new DeputyComparison(),
                new SettingComparison(),
                new JobComparison(),
                new CampaignComparison(),
                new CaseComparison(),
                new RecordComparison());
        for (Comparison comparison : comparisons) {
            progress.checkCancelled();
            comparison.run(tables, found, progress);
        }
    }

    /** Whether a long job that concerns the authority has taken effect, and has not logged all that it changed yet. */
    public static boolean hasUnfinishedJob(Tables tables, Discrepancies scope) throws SQLException {
        return JobComparison.openEffect(tables)
                .filter(entry -> entry.authority().isEmpty() || scope.covers(entry.authority()))
                .isPresent();
    }
}
