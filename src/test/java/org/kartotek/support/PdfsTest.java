package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PdfsTest {
    @Test
    void aPlainPdfIsNoPdfA() throws IOException {
        byte[] pdf = OfficeFiles.pdf("One", "Two");

        assertThat(Pdfs.pages(pdf)).isEqualTo(2);
        assertThat(Pdfs.text(pdf)).containsSubsequence("One", "Two");
        assertThat(Pdfs.pdfAFaults(pdf)).anyMatch(fault -> fault.contains("embedded"));
    }
}
