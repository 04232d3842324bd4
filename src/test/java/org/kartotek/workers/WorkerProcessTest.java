package org.kartotek.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.documents.text.Extraction;
import org.kartotek.support.OfficeFiles;

class WorkerProcessTest {
    private static final String WORKER = "org.kartotek.documents.text.Extractor";

    @Test
    void aFileThatRunsPastTheTimeOrMemoryLimitSaysWhich(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("file"), OfficeFiles.word("Blåbær"));
        Extraction.Request request = new Extraction.Request(file.toString(), "a.docx", null, "");
        try (WorkerProcess hurried = new WorkerProcess(WORKER, 384, Duration.ofMillis(1));
                WorkerProcess cramped = new WorkerProcess(WORKER, 3, Duration.ofMinutes(2));
                WorkerProcess roomy = new WorkerProcess(WORKER, 384, Duration.ofMinutes(2)).atLowPriority()) {
            assertThatThrownBy(() -> hurried.ask(request, Extraction.class)).hasMessageContaining("took more than");
            assertThatThrownBy(() -> cramped.ask(request, Extraction.class)).hasMessageContaining("ran out of memory");
            assertThat(roomy.ask(request, Extraction.class).text()).isEqualTo("Blåbær");
        }
    }
}
