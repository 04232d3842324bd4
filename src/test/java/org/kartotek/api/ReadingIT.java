package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.OutsideProgram;
import org.kartotek.support.Portal;
import org.kartotek.support.Scans;
import org.kartotek.support.Town;

/** Attachments as a page shows them. */
@OnBothDatabases
class ReadingIT {

    private final Town town = new Town();
    private final Client anna = town.as("anna");
    private final String record = anna.record("{title: 'Plan'}");

    @Test
    void aWordFileIsConvertedOnceAndItsCopyIsGuardedLoggedAndRemovedLikeTheOriginal() throws IOException {
        OutsideProgram.SOFFICE.require();
        String document = attach("plan.docx", OfficeFiles.word("A quay at Færgelejet"));
        String share = anna.share(record, "participant", "user:carl~");
        Client carl = town.as("carl");

        Answer copy = whenReady(carl, document + "/reading-copy").is(200);
        assertThat(copy.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(OfficeFiles.textOfPdf(copy.response().body())).contains("A quay at Færgelejet");
        assertThat(carl.get(document + "/reading-copy").response().body())
                .isEqualTo(copy.response().body());
        assertThat(carl.with("Range", "bytes=0-4")
                        .get(document + "/reading-copy")
                        .is(206)
                        .body())
                .isEqualTo("%PDF-");
        carl.with("If-None-Match", copy.header("ETag"))
                .get(document + "/reading-copy")
                .is(304);
        assertThat(downloadsBy("carl")).isEqualTo(3);

        anna.delete(share).is(204);
        carl.with("If-None-Match", copy.header("ETag"))
                .get(document + "/reading-copy")
                .refused(404, "not_found");

        anna.sendFile(document + "/versions", "plan.docx", OfficeFiles.word("A longer quay"))
                .is(201);
        assertThat(OfficeFiles.textOfPdf(
                        whenReady(anna, document + "/reading-copy").response().body()))
                .contains("A longer quay");
        assertThat(anna.get(document + "/reading-copy?version=1").response().body())
                .isEqualTo(copy.response().body());

        Path kept = Portal.data().resolve(document.replace("/documents", "reading-copies"));
        assertThat(kept).isNotEmptyDirectory();
        anna.delete(document).is(204);
        anna.get(document + "/reading-copy").refused(404, "not_found");
        assertThat(kept).doesNotExist();
    }

    @Test
    void aScannersTiffBecomesAPdfAndADamagedOneSaysSo() throws IOException {
        ByteArrayOutputStream tiff = new ByteArrayOutputStream();
        ImageIO.write(ImageIO.read(new ByteArrayInputStream(Scans.image())), "tiff", tiff);
        String whole = attach("scan.tif", tiff.toByteArray());
        String damaged = attach("cut.tif", Arrays.copyOf(tiff.toByteArray(), 20));

        assertThat(whenReady(anna, whole + "/reading-copy").is(200).body()).startsWith("%PDF-");
        assertThat(whenReady(anna, damaged + "/reading-copy")
                        .refused(409, "not_viewable")
                        .text("detail"))
                .contains("may be damaged");
    }

    @Test
    void textIsShownInItsOwnEncoding() {
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
            Answer text = anna.get(
                            attach("note.txt", "Blåbær <b>".getBytes(Charset.forName(encoding))) + "/reading-copy")
                    .is(200);
            assertThat(text.body()).as(encoding).isEqualTo("Blåbær <b>");
            assertThat(text.header("Content-Type")).startsWith("text/plain");
        }
        assertThat(anna.get(attach("long.log", "æ".repeat(600_000).getBytes(StandardCharsets.UTF_8)) + "/reading-copy")
                        .body())
                .startsWith("ææ")
                .endsWith("Download it to read the rest.]");
    }

    @Test
    void aMailAndAWebPageLoseWhatRunsOrLoads() {
        String html =
                "<p onclick='x()'>Dear <b>Anna</b><script>x()</script><img src='http://example.org/a.png'><img src='/records/download?id=1&inline=true'></p>";
        String mail = "From: bo@example.org\r\nSubject: <The> quay\r\nContent-Type: text/html\r\n\r\n"
                + html.replace("<img src='/records/download?id=1&inline=true'>", "");

        Answer ofMail = anna.get(attach("a.eml", mail.getBytes(StandardCharsets.UTF_8)) + "/reading-copy")
                .is(200);
        Answer ofPage = anna.get(attach("a.html", html.getBytes(StandardCharsets.UTF_8)) + "/reading-copy")
                .is(200);

        assertThat(ofMail.body()).contains("&lt;The&gt; quay", "From: bo@example.org");
        assertThat(List.of(ofMail, ofPage)).allSatisfy(answer -> {
            assertThat(answer.body()).contains("<b>Anna</b>").doesNotContain("x()", "<img");
            assertThat(answer.header("Content-Disposition")).startsWith("attachment");
            assertThat(answer.header("Content-Security-Policy")).startsWith("default-src 'none'");
        });
    }

    @Test
    void whatCannotBeShownSaysWhyAndIsNotLoggedAsRead() {
        anna.get(attach("program.exe", new byte[] {'M', 'Z', 0, 1}) + "/reading-copy")
                .refused(409, "not_viewable");
        anna.get(attach("plan.docx", new byte[] {0, 0, 0}) + "/reading-copy").refused(409, "not_viewable");

        assertThat(downloadsBy("anna")).isZero();
    }

    private long downloadsBy(String user) {
        return town.admin()
                .get("/audit?action=document_downloaded&actor=" + user + "~")
                .total();
    }

    private String attach(String name, byte[] content) {
        return "/documents/"
                + anna.sendFile(record + "/documents", name, content).is(201).id();
    }

    private static Answer whenReady(Client reader, String route) {
        return await().pollInSameThread()
                .atMost(Duration.ofMinutes(2))
                .until(() -> reader.get(route), answer -> answer.status() != 202);
    }
}
