package org.kartotek.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OutsideProgram;
import org.kartotek.support.Scans;

/** A document must not be able to pull another file of the server, or anything from the network, into its copy. */
class PdfConverterTest {

    private static final String NAMESPACES = Stream.of(
                    "office:office", "text:text", "draw:drawing", "svg:svg-compatible")
            .map(pair -> "xmlns:" + pair.replace(":", "='urn:oasis:names:tc:opendocument:xmlns:") + ":1.0'")
            .collect(Collectors.joining(" ", "", " xmlns:xlink='http://www.w3.org/1999/xlink'"));

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer web;

    @BeforeEach
    void offerThingsToLinkTo() throws IOException {
        Files.write(folder.resolve("other.png"), Scans.image());
        Files.writeString(folder.resolve("other.txt"), "Another record");
        web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        web.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().getPath());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        web.start();
    }

    @AfterEach
    void stop() {
        web.stop(0);
    }

    @Test
    void anOpenDocumentsLinksAreNotFollowedEvenWithNoSandbox() throws Exception {
        String links = Stream.of(
                        folder.toUri().toString(),
                        "http://127.0.0.1:" + web.getAddress().getPort() + "/")
                .map(place -> """
                        <text:section text:name='s%2$d'><text:section-source xlink:href='%1$sother.txt' text:filter-name='Text'/><text:p>Its own text</text:p></text:section>
                        <text:p><draw:frame svg:width='5cm' svg:height='3cm' text:anchor-type='as-char'><draw:image xlink:href='%1$sother.png'/></draw:frame></text:p>
                        <text:p><draw:frame svg:width='5cm' svg:height='3cm' text:anchor-type='as-char'><draw:object xlink:href='%1$sother.txt'/></draw:frame></text:p>
                        """.formatted(place, place.length()))
                .collect(Collectors.joining());

        assertHasOnlyItsOwnText(convert("odt", openDocument(links), withoutSandbox()));
    }

    @Test
    void anRtfFieldDoesNotPullInAFileEvenWithNoSandbox() throws Exception {
        String rtf = "{\\rtf1 Its own text {\\field{\\*\\fldinst INCLUDEPICTURE \"" + folder.toUri()
                + "other.png\" \\\\d}{\\fldrslt}}}";

        assertHasOnlyItsOwnText(convert("rtf", rtf.getBytes(StandardCharsets.US_ASCII), withoutSandbox()));
    }

    /** A web page never reaches LibreOffice otherwise. Its style sheet is the link that no setting stops. */
    @Test
    void theSandboxStopsWhatTheSettingsDoNot() throws Exception {
        OutsideProgram.SOFFICE.require();
        OutsideProgram.BWRAP.require();
        byte[] page =
                "<html><head><link rel='stylesheet' href='http://127.0.0.1:%d/sheet'></head><body>Its own text</body></html>"
                        .formatted(web.getAddress().getPort())
                        .getBytes(StandardCharsets.UTF_8);
        LibreOffice found = LibreOffice.find().orElseThrow();
        assertThat(found.bubblewrap())
                .as("bubblewrap, which needs user namespaces")
                .isNotNull();

        convert("doc", page, found);

        assertThat(requests).isEmpty();
        assertThat(FileFormat.of("page.doc", Files.write(folder.resolve("page"), page)))
                .isEqualTo(FileFormat.HTML);
    }

    private static LibreOffice withoutSandbox() {
        return new LibreOffice(OutsideProgram.SOFFICE.require(), null);
    }

    private byte[] convert(String extension, byte[] file, LibreOffice office) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        Path input = Files.write(folder.resolve("input"), file);
        assertThat(PdfConverter.convert(new Conversion.Request(
                                input.toString(), extension, work.toString(), office.command(work)))
                        .succeeded())
                .isTrue();
        return Files.readAllBytes(work.resolve(Conversion.RESULT));
    }

    private void assertHasOnlyItsOwnText(byte[] pdf) throws IOException {
        assertThat(OfficeFiles.textOfPdf(pdf)).contains("Its own text").doesNotContain("Another record");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var resources = document.getPage(0).getResources();
            for (var name : resources.getXObjectNames()) {
                assertThat(resources.getXObject(name) instanceof PDImageXObject image ? image.getWidth() : 0)
                        .as("the width of an image")
                        .isLessThan(100);
            }
        }
        assertThat(requests).isEmpty();
    }

    private static String content(String body) {
        return "<?xml version='1.0'?><office:document-content " + NAMESPACES
                + " office:version='1.2'><office:body><office:text>" + body
                + "</office:text></office:body></office:document-content>";
    }

    private static byte[] openDocument(String body) throws IOException {
        return zip(Map.of("content.xml", content(body)));
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        String type = "application/vnd.oasis.opendocument.text";
        String entry = "<m:file-entry m:full-path='%s' m:media-type='%s'/>";
        Map<String, String> all = new LinkedHashMap<>(Map.of("mimetype", type));
        all.putAll(parts);
        all.put(
                "META-INF/manifest.xml",
                parts.keySet().stream()
                        .map(name -> entry.formatted(name, "text/xml"))
                        .collect(Collectors.joining(
                                "",
                                "<manifest:manifest xmlns:manifest='urn:oasis:names:tc:opendocument:xmlns:manifest:1.0' manifest:version='1.2'>"
                                        + entry.formatted("/", type).replace("/>", " m:version='1.2'/>"),
                                "</manifest:manifest>"))
                        .replaceAll("\\bm:", "manifest:"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }
}
