package org.kartotek.benchmark.data;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.store.ConnectionFactory;
import org.kartotek.store.Migrations;

/** Gives generated data its correspondents: three contacts to every ten records, each on a record and many on several. */
public final class ContactData {

    private static final int FIRST_NAMES = 2_000;
    private static final int LAST_NAMES = 30_000;
    private static final int BATCH = 2_000;

    private ContactData() {}

    public static int contacts(Sample sample) {
        return sample.records() * 3 / 10;
    }

    /** Names are skewed as real ones are: the commonest last name is that of one in fifteen. */
    public static Correspondent contact(int number, CorrespondentRole role) {
        SplittableRandom random = new SplittableRandom(number);
        String first = name(random, FIRST_NAMES, 100);
        String last = name(random, LAST_NAMES, 5_000);
        String address = name(random, FIRST_NAMES, 40_000) + " " + random.nextInt(1, 200) + "\n"
                + random.nextInt(1_000, 10_000) + " " + name(random, 300, 50_000);
        String identifier = number % 2 == 0 ? "%06d-%04d".formatted(random.nextInt(1_000_000), number % 10_000) : "";
        return new Correspondent(
                role, first + " " + last, "%s.%s%d@example.org".formatted(first, last, number), address, identifier);
    }

    /** The data folder is a system property, so a process can write only one. */
    public static void addInOwnProcess(Path java, Sample sample, Path folder) throws IOException, InterruptedException {
        List<String> command = List.of(
                java.toString(),
                "-Xmx3g",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                ContactData.class.getName(),
                Integer.toString(contacts(sample)),
                folder.toString());
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The correspondents could not be generated.");
        }
    }

    /** Takes the number of contacts, and the folder. */
    public static void main(String[] arguments) throws SQLException {
        int contacts = Integer.parseInt(arguments[0]);
        System.setProperty("kartotek.data", arguments[1]);
        Migrations.migrate();
        try (Connection derby = new ConnectionFactory().getConnection()) {
            derby.setAutoCommit(false);
            update(derby, "record", id -> ofRecord(id, contacts));
            update(
                    derby,
                    "case_file",
                    id -> List.of(contact(new SplittableRandom(-id).nextInt(contacts), CorrespondentRole.PARTY)));
        }
        ConnectionFactory.shutDown();
    }

    /** Every record has a sender, and every fifth a recipient too. */
    private static List<Correspondent> ofRecord(int id, int contacts) {
        SplittableRandom random = new SplittableRandom(id + (long) Integer.MAX_VALUE);
        Correspondent sender = contact(
                id % 10 < 3 ? (id / 10 * 3 + id % 10) % contacts : random.nextInt(contacts), CorrespondentRole.SENDER);
        return id % 5 == 0
                ? List.of(sender, contact(random.nextInt(contacts), CorrespondentRole.RECIPIENT))
                : List.of(sender);
    }

    private static void update(Connection derby, String table, IntFunction<List<Correspondent>> correspondents)
            throws SQLException {
        try (PreparedStatement update =
                derby.prepareStatement("UPDATE " + table + " SET correspondents = ? WHERE id = ?")) {
            for (int id = 1, changed = 1; changed == 1; id++) {
                update.setString(1, Correspondents.write(correspondents.apply(id)));
                update.setInt(2, id);
                changed = update.executeUpdate();
                if (id % BATCH == 0) {
                    derby.commit();
                }
            }
        }
        derby.commit();
    }

    private static String name(SplittableRandom random, int names, int firstRank) {
        return Vocabulary.word(firstRank + (int) Math.pow(names, random.nextDouble()));
    }
}
