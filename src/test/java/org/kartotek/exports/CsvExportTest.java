package org.kartotek.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvExportTest {
    @Test
    void aFileThatIsCutShortSaysSo() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Iterator<List<Object>> rows =
                Stream.of(1, 0).map(divisor -> List.<Object>of(1 / divisor)).iterator();

        assertThatThrownBy(() -> CsvExport.write(new ExportTable(List.of("n"), rows), ',', out))
                .isInstanceOf(ArithmeticException.class);

        assertThat(out.toString(StandardCharsets.UTF_8).lines().toList().getLast())
                .startsWith("INCOMPLETE");
    }
}
