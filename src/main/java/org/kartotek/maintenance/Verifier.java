package org.kartotek.maintenance;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.HashChain;
import org.kartotek.audit.effects.JobEffect;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.evidence.EvidenceCheck;
import org.kartotek.search.IndexCheck;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Postgres;

/** Checks the audit chain, the documents, the index, and the data against the log. */
final class Verifier {
    private Verifier() {}

    /** Prints what it finds, and returns whether all is well. The connection must show the database as of one moment. */
    static boolean run(PrintStream out, Connection connection, @Nullable String keptHash, Progress progress)
            throws SQLException, IOException {
        EvidenceCheck check = EvidenceCheck.run(connection, keptHash, null, progress);
        HashChain.Result chain = check.chain();
        boolean intact = report(out, chain.faults(), Messages.text("verify.chain", chain.changes(), chain.headHash()));
        intact &= report(out, documentFaults(connection), Messages.text("verify.documents"));
        intact &= report(out, indexFaults(), Messages.text("verify.index"));
        intact &= report(out, check.differenceTexts(), Messages.text("evidence.agrees"));
        check.notes().forEach(out::println);
        return intact;
    }

    /** A running server may replace a file while it is being checked. Real damage is there each time. */
    private static List<String> indexFaults() {
        List<String> faults = IndexCheck.faults();
        for (int again = 0; again < 2 && !faults.isEmpty(); again++) {
            faults = IndexCheck.faults();
        }
        return faults;
    }

    private static boolean report(PrintStream out, List<String> faults, String whenIntact) {
        (faults.isEmpty() ? List.of(whenIntact) : faults).forEach(out::println);
        return faults.isEmpty();
    }

    private static List<String> documentFaults(Connection connection) throws SQLException, IOException {
        List<String> faults = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT id, record_id, sha256, began FROM attachment UNION SELECT a.id, a.record_id, p.sha256, a.began FROM attachment_past p JOIN attachment a ON a.id = p.attachment_id ORDER BY 1")) {
            while (rows.next()) {
                String expected = rows.getString("sha256");
                Path file = DocumentBytes.path(expected);
                // An import that is cancelled meanwhile deletes its files.
                boolean mayBeGone = JobEffect.isMark(rows.getLong("began"));
                if (!mayBeGone && !DocumentBytes.copy(connection, expected, OutputStream.nullOutputStream())) {
                    faults.add(Messages.text(
                            Postgres.isUsed() || Files.exists(file)
                                    ? "verify.document.altered"
                                    : "verify.document.missing",
                            rows.getString("id"),
                            rows.getString("record_id"),
                            Postgres.isUsed() ? expected : file));
                }
            }
        }
        for (String hash : StoredFiles.ofLetters(connection)) {
            if (!DocumentBytes.copy(connection, hash, OutputStream.nullOutputStream())) {
                faults.add(Messages.text("verify.letterFile", hash));
            }
        }
        return faults;
    }
}
