package org.kartotek.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.common.Progress;

class EarlierFormatsTest {
    static String[] formats() {
        return new File("src/test/resources/formats").list();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void theDataOfEachAgreesWithItsLog(String format, @TempDir Path folder) throws Exception {
        try (FixtureDatabase database = new FixtureDatabase(folder, format)) {
            EvidenceCheck check = EvidenceCheck.run(database.connection(), null, null, new Progress());
            assertThat(check.differenceTexts()).isEmpty();
            assertThat(check.intact()).isTrue();
            assertThat(check.reads().sealed() + check.reads().unsealed()).isPositive();

            database.edit("UPDATE record SET access_level = 'ALL' WHERE id = 1");
            assertThat(EvidenceCheck.run(database.connection(), null, null, new Progress())
                            .differenceTexts())
                    .containsExactly("Record 1: \"Level\" differs from the log.");
        }
    }
}
