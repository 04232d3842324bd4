package org.kartotek.imports.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.support.Archives;
import org.kartotek.support.Spreadsheets;

class MemoryBudgetTest {
    private static final String ROWS = "title\n" + "Row\n".repeat(900);

    private final MemoryBudget budget = new MemoryBudget(1_500_000);

    static List<byte[]> files() throws IOException {
        return List.of(
                ROWS.getBytes(StandardCharsets.UTF_8),
                Archives.workbook(ROWS, sheet -> {}),
                Spreadsheets.xls(ROWS, sheet -> {}),
                Spreadsheets.ods(ROWS));
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileThatFitsAloneWaitsForTheOthersToBeClosed(byte[] file) throws IOException {
        MemoryBudget.Reservation other = budget.reserve();
        Reading.readInto(other, (ROWS + "Row\n".repeat(500)).getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> read(file)).hasMessageContaining("Other imports");
        other.close();
        assertThat(read(file).lines()).hasSize(900);
        assertThat(budget.reserve().resize(1_500_000)).isTrue();
    }

    @Test
    void aFileThatCanNeverFitIsToldTheHeapThatItNeeds() {
        assertThatThrownBy(() -> read((ROWS + "Row\n".repeat(5_000)).getBytes(StandardCharsets.UTF_8)))
                .hasMessageContainingAll("at least 9 MiB", "-Xmx");
    }

    @Test
    void aFileThatHasOutgrownTheRoomLeavesItToTheOthersWhileItIsCounted() {
        RowCollector first = new RowCollector(budget.reserve());
        RowCollector second = new RowCollector(budget.reserve());
        for (int row = 1; row <= 1_500; row++) {
            first.add(row, List.of("Row"));
            second.add(row, List.of("Row"));
        }

        assertThatThrownBy(first::all).hasMessageContaining("Other imports");
        assertThat(second.all()).hasSize(1_500);
    }

    private Sheet read(byte[] file) throws IOException {
        try (MemoryBudget.Reservation memory = budget.reserve()) {
            return Reading.readInto(memory, file);
        }
    }
}
