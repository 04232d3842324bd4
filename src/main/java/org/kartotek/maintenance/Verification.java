package org.kartotek.maintenance;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.Chain;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Sha256;
import org.kartotek.search.IndexCheck;
import org.kartotek.store.DerbySource;
import org.kartotek.store.DocumentBytes;
import org.kartotek.store.Installation;

/** Checks the audit chain, the documents and the index. */
public final class Verification {
    private Verification() {}

    /** Prints what it finds, and returns whether all is well.  */
    public static boolean run(PrintStream out, @Nullable String keptHash) {
        try (Connection connection = new DerbySource().getConnection()) {
            Chain.Result chain = Chain.verify(connection, keptHash, new Progress());
            boolean sound =
                    report(out, chain.faults(), Messages.text("verify.chain", chain.changes(), chain.headHash()));
            sound &= report(out, documentFaults(connection), Messages.text("verify.documents"));
            return report(out, IndexCheck.faults(), Messages.text("verify.index")) && sound;
        } catch (SQLException | IOException e) {
            out.println(Messages.text("start.database", Installation.dataFolder(), e.getMessage()));
            return false;
        } finally {
            DerbySource.shutDown();
        }
    }

    private static boolean report(PrintStream out, List<String> faults, String whenSound) {
        (faults.isEmpty() ? List.of(whenSound) : faults).forEach(out::println);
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
                if (!Files.isRegularFile(file) || !hash(file).equals(expected)) {
                    faults.add(Messages.text(
                            Files.exists(file) ? "verify.document.altered" : "verify.document.missing",
                            rows.getString("id"),
                            rows.getString("record_id"),
                            file));
                }
            }
        }
        return faults;
    }

    private static String hash(Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Sha256.finish(digest);
    }
}
