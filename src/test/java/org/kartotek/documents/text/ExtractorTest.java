package org.kartotek.documents.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hslf.usermodel.HSLFSlideShow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.sl.usermodel.SlideShow;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.support.Archives;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OutlookFile;
import org.kartotek.support.Scans;

class ExtractorTest {
    @TempDir
    Path folder;

    @Test
    void presentationsAreReadBySlide() throws Exception {
        Map<String, SlideShow<?, ?>> shows = Map.of("a.pptx", new XMLSlideShow(), "a.ppt", new HSLFSlideShow());
        for (Map.Entry<String, SlideShow<?, ?>> show : shows.entrySet()) {
            for (String word : List.of("Heron", "Egret")) {
                show.getValue().createSlide().createTextBox().setText(word);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            show.getValue().write(out);

            assertThat(sections(show.getKey(), out.toByteArray()))
                    .as(show.getKey())
                    .contains("|1|Heron", "|2|Egret");
        }
    }

    @Test
    void rtfHtmlOldExcelAndOutlookAreRead() throws Exception {
        HSSFWorkbook workbook = new HSSFWorkbook();
        workbook.createSheet("Birds").createRow(0).createCell(0).setCellValue("Hejre på ø");
        ByteArrayOutputStream excel = new ByteArrayOutputStream();
        workbook.write(excel);
        Map<String, byte[]> files = Map.of(
                "a.rtf", "{\\rtf1\\ansi\\pard Hejre p\\'e5 \\'f8}".getBytes(StandardCharsets.UTF_8),
                "a.html",
                        "<meta charset=utf-8><script>hidden()</script><p>Hejre på ø</p>"
                                .getBytes(StandardCharsets.UTF_8),
                "a.xls", excel.toByteArray(),
                "a.msg", new OutlookFile("Birds").text(0x1000, "Hejre på ø").bytes());

        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            assertThat(String.join(" ", sections(file.getKey(), file.getValue())))
                    .as(file.getKey())
                    .contains("Hejre på ø")
                    .doesNotContain("hidden");
        }
    }

    @Test
    void theFilesInsideAZipKeepTheirNamesAndPages() throws Exception {
        byte[] zip = Archives.zip(
                "letters/a.docx", OfficeFiles.word("Heron"), "broken.pdf", "%PDF-1.7", "b.pdf", Scans.pdf());

        assertThat(sections("all.zip", zip))
                .anyMatch(section -> section.matches(".*a\\.docx\\|0\\|.*Heron"))
                .contains("b.pdf|1|A typed covering letter");
    }

    @Test
    void imagesAndPagesWithoutTextAreNoticed() throws Exception {
        assertThat(read("a.pdf", Scans.pdf()).scans()).isEqualTo(ScanState.WAITING);
        assertThat(read("a.png", Scans.image()).scans()).isEqualTo(ScanState.WAITING);
        assertThat(read("a.zip", Archives.zip("a.png", Scans.image())).scans()).isEqualTo(ScanState.WAITING);
        assertThat(read("a.docx", OfficeFiles.word("Heron")).scans()).isEqualTo(ScanState.NONE);
        assertThat(read("a.png", "\0\1letter.png".getBytes(StandardCharsets.UTF_8))
                        .scans())
                .isEqualTo(ScanState.NONE);
    }

    @Test
    void aLongTextKeepsItsBeginning() throws Exception {
        assertThat(read("a.txt", "quay ".repeat(200_000).getBytes(StandardCharsets.UTF_8))
                        .text())
                .startsWith("quay quay")
                .hasSizeBetween(499_000, 500_000);
    }

    private List<String> sections(String name, byte[] content) throws Exception {
        return FileSection.read(read(name, content).text()).stream()
                .map(section -> section.inside() + "|" + section.page() + "|" + section.text())
                .toList();
    }

    private Extraction read(String name, byte[] content) throws Exception {
        return Extractor.read(new Extraction.Request(
                Files.write(folder.resolve("file"), content).toString(), name, null, ""));
    }
}
