package org.kartotek.benchmark.data;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.records.storage.ShareEndWriter;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.Migrations;

/** Adds a million participants to generated data, whose shares end at different moments, from a month to a year ahead. */
public final class EndData {
    public static final int PENDING = 1_000_000;

    private static final int BATCH = 2_000;
    private static final Duration BETWEEN_ENDS = Duration.ofSeconds(29);

    private EndData() {}

    /** Whether one of the added shares on that record reaches the person. The sample's size must divide a million. */
    public static boolean reaches(Sample sample, int record, Person person) {
        int each = PENDING / sample.records();
        return IntStream.range((record - 1) * each, record * each)
                .anyMatch(count -> person.benefitsFrom(participant(count)));
    }

    /** The data folder is a system property, so a process can write only one. */
    public static void addInOwnProcess(Path java, Sample sample, Path folder) throws IOException, InterruptedException {
        List<String> command = List.of(
                java.toString(),
                "-Xmx3g",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                EndData.class.getName(),
                Integer.toString(sample.records()),
                folder.toString());
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The ends could not be generated.");
        }
    }

    /** Takes the number of records, and the folder. */
    public static void main(String[] arguments) throws SQLException {
        System.setProperty("kartotek.data", arguments[1]);
        Migrations.migrate();
        try (Connection derby = new ConnectionFactory().getConnection();
                Statement plain = derby.createStatement()) {
            derby.setAutoCommit(false);
            long firstEnd = Instant.now().plus(Duration.ofDays(30)).toEpochMilli();
            long lastShare = number(plain, "SELECT last_used FROM counter WHERE name = 'grant'");
            insert(
                    derby,
                    Integer.parseInt(arguments[0]),
                    lastShare,
                    number(plain, "SELECT last_change FROM change_head"),
                    firstEnd);
            plain.execute("UPDATE counter SET last_used = " + (lastShare + PENDING) + " WHERE name = 'grant'");
            plain.execute("UPDATE change_head SET next_share_end = " + firstEnd);
            derby.commit();
        }
        ConnectionFactory.shutDown();
    }

    private static void insert(Connection derby, int records, long lastShare, long began, long firstEnd)
            throws SQLException {

        try (PreparedStatement share = derby.prepareStatement(
                        "INSERT INTO record_grant (id, record_id, ends_at, party, reason, granted, made_by, made_at, message, began) VALUES (?, ?, ?, ?, 'PARTICIPANT', 'READ', 'u0', "
                                + Instant.now().toEpochMilli() + ", '', " + began + ")");
                PreparedStatement end = derby.prepareStatement(
                        "INSERT INTO share_end (grant_id, record_id, ends_at, warn_at, reason) VALUES (?, ?, ?, ?, 'PARTICIPANT')")) {
            for (int count = 0; count < PENDING; count++) {
                long moment = firstEnd + count * BETWEEN_ENDS.toMillis();
                for (PreparedStatement row : List.of(share, end)) {
                    row.setLong(1, lastShare + count + 1);
                    row.setLong(2, (long) count * records / PENDING + 1);
                    row.setLong(3, moment);
                }
                share.setString(4, participant(count).toString());
                end.setLong(4, moment - ShareEndWriter.WARNING.toMillis());
                share.executeUpdate();
                end.executeUpdate();
                if (count % BATCH == 0) {
                    derby.commit();
                }
            }
        }
    }

    private static Party participant(int count) {
        return Staff.user(new SplittableRandom(count).nextInt(Staff.USERS));
    }

    private static long number(Statement plain, String query) throws SQLException {
        try (ResultSet row = plain.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        }
    }
}
