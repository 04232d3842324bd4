package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.seals.ReadSeal;
import org.kartotek.evidence.seals.SealCheck;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.support.Client;

/** The fixture has 13 reads. The first five, up to number 38, get one seal, and the next three, up to 572, another. */
class SealCheckTest {
    private static FixtureDatabase database;

    @BeforeAll
    static void open(@TempDir Path folder) throws Exception {
        database = new FixtureDatabase(folder, "11");
    }

    @AfterEach
    void undo() throws SQLException {
        database.connection().rollback();
    }

    @AfterAll
    static void close() throws SQLException {
        database.close();
    }

    @BeforeEach
    void seal() throws Exception {
        Tables tables = new Tables(database.connection());
        append(601, ReadSeal.ofNext(tables, 0, 10_000, 5).orElseThrow());
        append(602, ReadSeal.ofNext(tables, 38, 573, 5).orElseThrow());
        database.edit("INSERT INTO counter VALUES ('sealedReads', 572)");
    }

    @Test
    void readsAreCountedForTheirAuthority() throws SQLException {
        Discrepancies found = new Discrepancies(null);

        assertThat(run(found)).isEqualTo(new SealCheck.Counts(8, 5));
        assertThat(found.named()).isEmpty();
        assertThat(run(new Discrepancies("town"))).isEqualTo(new SealCheck.Counts(3, 4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "actor = 'x'",
                "made_at = 1",
                "action = 'refused'",
                "authority = NULL",
                "record_id = 99",
                "case_id = 99",
                "restricted = NOT restricted",
                "details = '{ }'"
            })
    void anEditOfAnyColumnNamesTheRead(String edit) throws SQLException {
        database.edit("UPDATE read_log SET " + edit + " WHERE trail_number = 26");

        assertThat(faults("town")).containsExactly("Read 26 has been altered since it was sealed.");
        assertThat(faults("county")).isEmpty();
    }

    @Test
    void deletedAndInsertedReadsAreNamed() throws SQLException {
        database.edit(
                "UPDATE read_log SET trail_number = 39 WHERE trail_number = 570",
                "UPDATE read_log SET trail_number = -1 WHERE trail_number = 11");

        assertThat(faults("town"))
                .containsExactlyInAnyOrder(
                        "Read 570 has been deleted since it was sealed.",
                        "Read 39 has been inserted among the sealed reads.",
                        "Read 11 has been deleted since it was sealed.",
                        "Read -1 has been inserted among the sealed reads.");
        assertThat(faults("county")).isEmpty();
    }

    @Test
    void aReadWhoseMarkWasForgedIsFoundByTheHash() throws Exception {
        Tables tables = new Tables(database.connection());
        String hash = ReadSeal.ofNext(tables, 0, 38, 5).orElseThrow().hash();
        database.edit(
                "UPDATE read_log SET actor = 'x' WHERE trail_number = 26", "DELETE FROM change_log WHERE id = 601");
        append(
                601,
                new ReadSeal(
                        0,
                        38,
                        5,
                        hash,
                        ReadSeal.ofNext(tables, 0, 38, 5).orElseThrow().marks()));

        assertThat(faults("town"))
                .containsExactly("The seal in change 601: \"Hash of its reads\" differs from the log.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM change_log WHERE id = 601",
                "UPDATE counter SET last_used = 590 WHERE name = 'sealedReads'"
            })
    void readsCannotBeLeftOutBetweenOrAfterTheSeals(String edit) throws SQLException {
        database.edit(edit);

        assertThat(faults("county"))
                .containsExactly("The seal in change 602: \"How far the seals reach\" differs from the log.");
    }

    private static void append(long id, ReadSeal seal) throws Exception {
        Map<String, List<String>> details = new LinkedHashMap<>();
        seal.details().forEach((field, value) -> details.put(field, Arrays.asList(null, value)));
        database.log(id, Action.READS_SEALED, null, Client.JSON.writeValueAsString(details));
    }

    private static SealCheck.Counts run(Discrepancies found) throws SQLException {
        return SealCheck.run(new Tables(database.connection()), found, new Progress());
    }

    private static List<String> faults(String authority) throws SQLException {
        Discrepancies found = new Discrepancies(authority);
        run(found);
        return FixtureDatabase.texts(found);
    }
}
