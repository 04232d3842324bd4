package org.kartotek.documents.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.OfficeFiles;

class ExtractorProcessTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void aFileThatRunsPastTheTimeOrMemoryLimitSaysWhich() throws Exception {
        Path file = Files.write(folder.resolve("file"), OfficeFiles.word("Blåbær"));

        try (ExtractorProcess hurried = new ExtractorProcess(CLASS_PATH, 384, Duration.ofMillis(1));
                ExtractorProcess cramped = new ExtractorProcess(CLASS_PATH, 3, Duration.ofMinutes(2));
                ExtractorProcess roomy = new ExtractorProcess(CLASS_PATH, 384, Duration.ofMinutes(2))) {
            assertThatThrownBy(() -> hurried.read(file, "a.docx")).hasMessageContaining("took more than");
            assertThatThrownBy(() -> cramped.read(file, "a.docx")).hasMessageContaining("ran out of memory");
            assertThat(roomy.read(file, "a.docx")).contains("Blåbær");
        }
    }
}
