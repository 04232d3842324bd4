package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kartotek.audit.Action;
import org.kartotek.common.Progress;
import org.kartotek.evidence.comparison.LogComparison;
import org.kartotek.evidence.discrepancies.Discrepancies;
import org.kartotek.evidence.tables.Tables;
import org.kartotek.records.model.Body;

class LogComparisonTest {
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        UPDATE record SET title = 'Other' WHERE id = 1                       | changed record 1 title
        UPDATE record SET restriction = '' WHERE id = 1                      | changed record 1 restriction
        UPDATE record SET responsible = 'user:bo' WHERE id = 263             | changed record 263 responsible
        UPDATE record SET unit_key = 'town' WHERE id = 2                     | changed record 2 unit
        UPDATE record SET case_id = NULL WHERE id = 1                        | changed record 1 case
        UPDATE record SET inherits = FALSE WHERE id = 1                      | changed record 1 inheritCaseRestriction
        UPDATE record SET binned = FALSE WHERE id = 3                        | changed record 3 binned
        UPDATE record SET began = -7 WHERE id = 2                            | changed record 2 hidden
        UPDATE record_grant SET granted = 'FULL_WRITE' WHERE id = 1          | changed share 1 right
        UPDATE record_grant SET party = 'unit:hr' WHERE id = 1               | changed share 1 party
        UPDATE record_grant SET ended = NULL WHERE id = 2                    | changed share 2 ended
        UPDATE record_grant SET granted = 'FULL_WRITE' WHERE id = 4          | changed share 4 right
        UPDATE record_grant SET record_id = 2 WHERE id = 1                   | deleted share 1, inserted share 1
        DELETE FROM record_grant WHERE id = 4                                | deleted share user:leaver
        UPDATE attachment SET sha256 = 'ff' WHERE id = 1                     | changed document 1 sha256
        UPDATE attachment SET record_id = 3 WHERE id = 1                     | deleted document 1, inserted document 1
        UPDATE case_file SET restriction = 'user:bo' WHERE id = 1            | changed case 1 restriction
        UPDATE case_file SET managers = 'user:bo' WHERE id = 2               | changed case 2 supplementaryManagers
        UPDATE case_file SET correspondents = 'not JSON' WHERE id = 2        | changed case 2 parties
        UPDATE account SET administrator = TRUE WHERE username = 'bo'        | changed account bo roles
        UPDATE account SET primary_unit = 'hr' WHERE username = 'bo'         | changed account bo primaryUnit
        INSERT INTO membership VALUES (99, 'leaver', 'group:staff', 8, NULL) | inserted membership leaver
        UPDATE membership SET ended = NULL WHERE id = 5                      | inserted membership bo
        DELETE FROM membership WHERE id = 3                                  | deleted membership anna
        UPDATE unit SET parent = 'hr' WHERE unit_key = 'town'                | changed unit town parent
        UPDATE user_set SET authority = 'hr' WHERE party = 'group:staff'     | changed set group:staff authority
        INSERT INTO setting VALUES ('levelOnSharing', 'all')                 | changed setting levelOnSharing levelOnSharing
        UPDATE deputy SET began = 1                                          | changed deputy bo acting
        UPDATE deputy SET deputy = 'leaver'                                  | inserted deputy leaver, deleted deputy bo
        UPDATE campaign SET closed_at = 1, closed_by = 'anna'                | changed campaign 1 closedBy
        UPDATE change_head SET open_effect = 302                             | changed job 2 status
        DELETE FROM change_log WHERE record_id = 3                           | inserted record 3
        """)
    void anEditBehindTheLogIsNamed(String edit, String named) throws SQLException {
        database.edit(edit);

        assertThat(compare(null).named().stream()
                        .map(found -> String.join(
                                        " ",
                                        found.kind().key(),
                                        found.item().kind().key(),
                                        found.item().id(),
                                        Objects.toString(found.field(), ""))
                                .strip())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(named);
    }

    @Test
    void aRecordThatIsGoneIsNamedWhateverItsNumber() throws SQLException {
        database.log(601, Action.RECORD_CREATED, Long.MAX_VALUE, "{}");

        assertThat(FixtureDatabase.texts(compare(null)))
                .containsExactly("Record " + Long.MAX_VALUE + " is in the log, but not in the database.");
    }

    @Test
    void anEditStaysNamedAfterAChangeInThePortalHasOverwrittenIt() throws SQLException {
        database.log(601, Action.RECORD_EDITED, 2L, "{\"level\":[\"all\",\"involved\"]}");

        assertThat(FixtureDatabase.texts(compare(null)))
                .containsExactly("Record 2: \"Level\" was changed outside the log before change 601.");
    }

    @Test
    void aTextIsComparedOnceTheLogHasItsHash() throws SQLException {
        database.edit("INSERT INTO record_text VALUES (4, FALSE, 'As saved')");
        database.log(
                601,
                Action.RECORD_EDITED,
                4L,
                "{\"text\":[\"%s\",\"%s\"]}".formatted(Body.EMPTY.hash(), new Body(false, "As saved").hash()));
        assertThat(compare(null).named()).isEmpty();

        database.edit("UPDATE record_text SET content = 'Forged' WHERE record_id = 4");

        assertThat(FixtureDatabase.texts(compare(null)))
                .containsExactly("Record 4: \"Record document\" differs from the log.");
    }

    @Test
    void anAuthorityIsToldOfWhatLeftItOrCameToItAndOfNothingElse() throws SQLException {
        database.edit(
                "UPDATE record SET authority = 'county' WHERE id = 2",
                "UPDATE account SET auditor = TRUE WHERE username = 'bo'");

        assertThat(compare("town").count()).isEqualTo(2);
        assertThat(FixtureDatabase.texts(compare("county")))
                .containsExactly("Record 2: \"Authority\" differs from the log.");
        assertThat(compare("region").count()).isZero();
    }

    @Test
    void beyondAThousandTheyAreOnlyCounted() throws SQLException {
        database.edit(
                "UPDATE record SET title = 'x', access_level = 'ALL', responsible = 'user:bo', unit_key = 'town' WHERE id BETWEEN 4 AND 263");

        Discrepancies found = compare(null);

        assertThat(found.count()).isEqualTo(4 * 260);
        assertThat(found.named()).hasSize(1_000);
    }

    private static Discrepancies compare(String authority) throws SQLException {
        Discrepancies found = new Discrepancies(authority);
        LogComparison.run(new Tables(database.connection()), found, new Progress());
        return found;
    }
}
