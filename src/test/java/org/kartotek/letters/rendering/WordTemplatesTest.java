package org.kartotek.letters.rendering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.WordFiles;

class WordTemplatesTest {
    private static final WordTemplates TEMPLATES = new WordTemplates();

    @TempDir
    private Path folder;

    @AfterAll
    static void stop() {
        TEMPLATES.stop();
    }

    @Test
    void fieldsAreListedHoweverTheyAreSpelt() throws IOException {
        Path file = stored(WordFiles.withParagraphs("{{ date }} {{date}} {{@logo}}", "{{first name}} {{?a}} {{}} {{b"));

        assertThat(TEMPLATES.fields(file)).contains(List.of("date", "@logo", "first name", "?a", ""));
    }

    @Test
    void valuesStayText() throws IOException {
        Path file =
                stored(WordFiles.withParagraphs("To {{recipient.name}}, {{ date }}{{empty}}.", "{{a.b}} {{other}}"));
        Map<String, String> values = Map.of(
                "recipient.name", "{{date}} <w:b/> & $1 \\n", "date", "1 May", "empty", "", "a.b", "A\r\n\nB\0\n");

        assertThat(WordFiles.text(Files.readAllBytes(filled(file, values))))
                .isEqualTo("To {{date}} <w:b/> & $1 \\n, 1 May.\nA\n\nB\uFFFD\n {{other}}");
    }

    @Test
    void aFieldThatIsSplitOverRunsKeepsItsFormatting() throws IOException {
        Path file = withBody("""
                <w:p><w:r><w:t xml:space="preserve">Dear </w:t></w:r><w:r><w:rPr><w:b/></w:rPr><w:t>{</w:t></w:r>
                <w:proofErr w:type="spellStart"/><w:r><w:t>{na</w:t></w:r><w:r><w:t>me}}, {{da</w:t></w:r>
                <w:r><w:t>te}}!</w:t></w:r></w:p>""");

        assertThat(TEMPLATES.fields(file)).contains(List.of("name", "date"));
        try (XWPFDocument result =
                new XWPFDocument(Files.newInputStream(filled(file, Map.of("name", "Anna", "date", "today"))))) {
            assertThat(result.getParagraphs().getFirst().getText()).isEqualTo("Dear Anna, today!");
            assertThat(result.getParagraphs().getFirst().getRuns())
                    .filteredOn(XWPFRun::isBold)
                    .map(XWPFRun::text)
                    .containsExactly("Anna");
        }
    }

    @Test
    void tablesHeadersFootersAndFootnotesAreFilledIn() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (XWPFDocument document = new XWPFDocument()) {
            document.createTable().getRow(0).getCell(0).setText("{{cell}}");
            document.createHeader(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("{{head}}");
            document.createFooter(HeaderFooterType.DEFAULT)
                    .createParagraph()
                    .createRun()
                    .setText("{{foot}}");
            document.createFootnote().createParagraph().createRun().setText("{{note}}");
            document.write(out);
        }
        Path file = stored(out.toByteArray());

        assertThat(TEMPLATES.fields(file)).contains(List.of("cell", "head", "foot", "note"));
        Path result = filled(file, Map.of("cell", "A", "head", "B", "foot", "C", "note", "{{D}}"));
        assertThat(TEMPLATES.fields(result)).contains(List.of("D"));
        assertThat(WordFiles.text(Files.readAllBytes(result))).contains("A", "B", "C");
    }

    @Test
    void groupedTextBoxesAndBoundControlsAreFilledIn() throws IOException {
        Path file = withBody("""
                <w:p><w:r><w:pict><v:group xmlns:v="urn:schemas-microsoft-com:vml"><v:shape><v:textbox><w:txbxContent>
                <w:p><w:r><w:t>{{box}}</w:t></w:r></w:p></w:txbxContent></v:textbox></v:shape></v:group></w:pict></w:r>
                <w:sdt><w:sdtPr><w:dataBinding w:xpath="/title" w:storeItemID="1"/></w:sdtPr><w:sdtContent>
                <w:r><w:t>{{bound}}</w:t></w:r></w:sdtContent></w:sdt></w:p>""");

        assertThat(TEMPLATES.fields(file)).contains(List.of("box", "bound"));
        try (ZipFile zip =
                new ZipFile(filled(file, Map.of("box", "Anna", "bound", "Bo")).toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("word/document.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains(">Anna<", ">Bo<")
                    .doesNotContain("{{", "dataBinding");
        }
    }

    @Test
    void whatIsNoPlainWordFileHasNoFields() throws IOException, GeneralSecurityException {
        Path junk = stored("{{date}}".getBytes(UTF_8));
        Path macros = replacing(XWPFRelation.DOCUMENT.getContentType(), XWPFRelation.MACRO_DOCUMENT.getContentType());

        for (Path file : List.of(junk, macros, encrypted(), withBody("<w:p>"), withBody(" ".repeat(20_000_000)))) {
            assertThat(TEMPLATES.fields(file)).isEmpty();
        }
        assertThatIOException().isThrownBy(() -> filled(junk, Map.of()));
        assertThat(TEMPLATES.fields(withBody(""))).contains(List.of());
    }

    private Path filled(Path template, Map<String, String> values) throws IOException {
        Path result = folder.resolve("result");
        TEMPLATES.fill(template, values, result);
        return result;
    }

    private Path encrypted() throws IOException, GeneralSecurityException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream content = encryptor.getDataStream(container)) {
                content.write(WordFiles.withParagraphs("{{date}}"));
            }
            container.writeFilesystem(out);
        }
        return stored(out.toByteArray());
    }

    private Path withBody(String xml) throws IOException {
        return replacing("<w:body>", "<w:body>" + xml);
    }

    private Path replacing(String text, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(WordFiles.withParagraphs("End")));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.readAllBytes(), UTF_8)
                        .replace(text, replacement)
                        .getBytes(UTF_8));
            }
        }
        return stored(bytes.toByteArray());
    }

    private Path stored(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "template", ""), bytes);
    }
}
