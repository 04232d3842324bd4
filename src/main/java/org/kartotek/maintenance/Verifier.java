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
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.search.IndexCheck;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Postgres;

/** Checks the audit chain, the documents and the index. */
final class Verifier {
    private Verifier() {}

    /** Prints what it finds, and returns whether all is well. */
    static boolean run(PrintStream out, @Nullable String keptHash) throws SQLException, IOException {
        try (Connection connection = new ConnectionFactory().getConnection()) {
            // PostgreSQL hands over a result in parts only inside a transaction.
            connection.setAutoCommit(!Postgres.isUsed());
            HashChain.Result chain = HashChain.verify(connection, keptHash, new Progress());
            boolean intact =
                    report(out, chain.faults(), Messages.text("verify.chain", chain.changes(), chain.headHash()));
            intact &= report(out, documentFaults(connection), Messages.text("verify.documents"));
            return report(out, IndexCheck.faults(), Messages.text("verify.index")) && intact;
        }
    }

    private static boolean report(PrintStream out, List<String> faults, String whenIntact) {
        (faults.isEmpty() ? List.of(whenIntact) : faults).forEach(out::println);
        return faults.isEmpty();
    }

    private static List<String> documentFaults(Connection connection) throws SQLException, IOException {
        List<String> faults = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(
                        "SELECT id, record_id, sha256 FROM attachment UNION SELECT a.id, a.record_id, p.sha256 FROM attachment_past p JOIN attachment a ON a.id = p.attachment_id ORDER BY 1")) {
            while (rows.next()) {
                String expected = rows.getString("sha256");
                Path file = DocumentBytes.path(expected);
                if (!DocumentBytes.copy(connection, expected, OutputStream.nullOutputStream())) {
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
