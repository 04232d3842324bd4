package org.kartotek.letters.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Pdfs;

class LetterPdfTest {
    private static final String ADDRESS = "Søren Ærø\nNørregade 12, 3. tv.\n8000 Aarhus C";

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theWindowShowsTheAddressAndNothingElseHoweverLongTheRestIs(boolean onRight) throws IOException {
        String many = "Lorem ipsum ".repeat(330);
        String tall = "Lorem\n".repeat(100);
        String footer = "Foot\n".repeat(100) + many;
        byte[] pdf = write(new LetterLayout(
                many + tall, "Town Hall\n8000 Aarhus", ADDRESS, tall + many, many, many, many, footer, onRight));

        assertThat(inWindow(pdf, onRight)).isEqualTo("Town Hall · 8000 Aarhus\n" + ADDRESS);
        assertThat(Pdfs.text(pdf).split("Lorem", -1).length - 1).isEqualTo(6 * 330 + 2 * 100);
    }

    @Test
    void aLongAddressIsMadeSmallerAndOneThatIsTooLongGoesOnBelowTheWindow() throws IOException {
        assertThat(LetterPdf.fits(to(numbered(9)))).isTrue();
        assertThat(inWindow(write(to(numbered(9))), false)).isEqualTo("Town Hall\n" + numbered(9));

        assertThat(LetterPdf.fits(to(numbered(30)))).isFalse();
        assertThat(Pdfs.text(write(to(numbered(30)))).lines())
                .containsAll(numbered(30).lines().toList());
    }

    @Test
    void eachLetterBeginsAPageAndHasItsOwnPageNumbers() {
        LetterLayout twoPages = saying("<p>Line</p>".repeat(50));
        byte[] pdf = write(twoPages, saying("<p>Short</p>" + "<p><br></p>".repeat(80)), twoPages);

        assertThat(Pdfs.pages(pdf)).isEqualTo(5);
        assertThat(Pdfs.text(pdf).lines().filter(line -> line.startsWith("Foot")))
                .containsExactly("Foot 1 / 2", "Foot 2 / 2", "Foot", "Foot 1 / 2", "Foot 2 / 2");
    }

    @Test
    void aLetterWithNoTextIsStillAPage() {
        byte[] pdf = write(new LetterLayout("", "", "", "", "", "", "", "", false));

        assertThat(Pdfs.pages(pdf)).isEqualTo(1);
        assertThat(Pdfs.pdfAFaults(pdf)).isEmpty();
    }

    @Test
    void plainTextsStayText() {
        String odd = "<b>&amp;</b> %s";
        byte[] pdf = write(new LetterLayout(odd, odd, odd, odd, odd, odd + "\0\uD800", "", odd, false));

        assertThat(Pdfs.text(pdf).lines().filter(line -> line.contains(odd))).hasSize(7);
        assertThat(Pdfs.pdfAFaults(pdf)).isEmpty();
    }

    @Test
    void listsLinksAndRunsOfSpacesArePrinted() {
        String text = Pdfs.text(write(saying("""
                <ol><li data-list="bullet">Dot</li><li data-list="ordered">One</li><li data-list="ordered">Two</li></ol>
                <ul><li>Outer<ol><li>Inner</li></ol></li></ul><p>a    b</p>
                <p><a href="https://example.org/a">Appeal</a> or <a href="https://example.org/">example.org</a></p>""")));

        assertThat(text.lines())
                .containsSequence(
                        "• Dot",
                        "1. One",
                        "2. Two",
                        "• Outer",
                        "1. Inner",
                        "a    b",
                        "Appeal (https://example.org/a) or example.org");
    }

    @Test
    void anEmptyParagraphIsABlankLine() {
        assertThat(HtmlParagraphs.read("<p>a</p><p><br></p><p></p>\n<p>b<br>c<br></p>"))
                .map(line -> line.spans().stream().map(Paragraph.Span::text).collect(Collectors.joining()))
                .containsExactly("a", "", "", "b", "c");
    }

    @Test
    void aMailIsPrintedWithoutItsImagesAndHiddenText() {
        String text = Pdfs.text(write(saying("""
                <div class="mail"><span hidden>Preview</span><div>Hello
                  there<img src="cid:logo" alt="Logo"></div><hr><pre>a  b
                c</pre><table><tr><th>Fee</th><td>100</td></tr></table></div>""")));

        assertThat(text.lines()).containsSequence("Hello there", "a  b", "c", "Fee  |  100");
        assertThat(text).doesNotContain("Preview", "Logo");
    }

    @Test
    void aWordOfAMillionLettersIsPrintedInFull() {
        assertThat(Pdfs.text(write(saying("x".repeat(1_000_000)))).chars().filter(letter -> letter == 'x'))
                .hasSize(1_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Nguyễn Thị Hường", "Γιώργος", "Олексій Ґ", "דוד כהן", "محمد عبد السلام", "پرویز گلچین"})
    void aNameCanBeReadBackInEveryStyle(String name) {
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFD);
        LetterLayout letter = saying(
                "<p>N</p><p><b>N</b></p><p><i>N</i></p><p><b><i>N</i></b></p><pre>N</pre>".replace("N", decomposed));

        assertThat(LetterPdf.unprintable(letter)).isEmpty();
        assertThat(Pdfs.text(write(letter)).lines().filter(name::equals)).hasSize(5);
    }

    @Test
    void arabicIsJoinedAndRunsFromRightToLeftAroundItsDigits() {
        Line line = LineBreaker.lines(Paragraph.ofLines("To سلام (12)", Style.PLAIN, Paragraph.Kind.BODY, 10), 400)
                .getFirst();

        assertThat(line.pieces()).map(Line.Piece::text).containsExactly("To (12) م\uFEFC\uFEB3");
    }

    @Test
    void whatCannotBePrintedIsNamedAndMarked() {
        LetterLayout letter =
                saying("<p>Dear 王<b>伟</b> สม राम ok😀 王伟 ڵا soft\u00ADhy\u200Bphen\u200E \u2764\uFE0F</p>");
        byte[] pdf = write(letter);

        assertThat(LetterPdf.unprintable(letter)).containsExactly("王伟", "สม", "राम", "ok😀", "ڵا");
        assertThat(Pdfs.text(pdf)).contains("Dear \uFFFD\uFFFD ", "ok\uFFFD", "softhyphen");
        assertThat(Pdfs.pdfAFaults(pdf)).isEmpty();
        assertThat(LetterPdf.unprintable(to(numbered(30).replace(" ", "王")))).hasSize(10);
    }

    @Test
    void everyCharacterInEveryFontGivesPdfA() {
        String all = IntStream.range(0, 0x10000)
                .filter(character -> character < 0x3000 || character > 0xEFFF || character >> 12 == 0xA)
                .mapToObj(character -> "&#" + character + ";")
                .collect(Collectors.joining());
        String html = "<p>X<b>X<i>X</i></b><i>X</i></p><pre>X<b>X</b></pre>".replace("X", all);

        assertThat(Pdfs.pdfAFaults(write(saying(html)))).isEmpty();
    }

    @Test
    void severalThreadsCanWriteAtOnce() {
        assertThat(IntStream.range(0, 20)
                        .parallel()
                        .allMatch(
                                number -> Pdfs.text(write(to("Æble " + number))).contains("Æble " + number)))
                .isTrue();
    }

    private static LetterLayout saying(String html) {
        return new LetterLayout("Town", "Town Hall", ADDRESS, "Case 7", "", "Decision", html, "Foot", false);
    }

    private static LetterLayout to(String address) {
        return new LetterLayout("Town", "Town Hall", address, "Case 7", "Copy", "Decision", "Hello", "Foot", false);
    }

    private static String numbered(int lines) {
        return IntStream.rangeClosed(1, lines).mapToObj(line -> "Line " + line).collect(Collectors.joining("\n"));
    }

    private static byte[] write(LetterLayout... letters) {
        return LetterPdf.write(List.of(letters), new byte[0], Locale.ENGLISH);
    }

    private static String inWindow(byte[] pdf, boolean onRight) throws IOException {
        float mm = 72 / 25.4f;
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripperByArea stripper = new PDFTextStripperByArea();
            stripper.addRegion("window", new Rectangle2D.Float((onRight ? 105 : 20) * mm, 45 * mm, 85 * mm, 45 * mm));
            stripper.extractRegions(document.getPage(0));
            return stripper.getTextForRegion("window").lines().collect(Collectors.joining("\n"));
        }
    }
}
