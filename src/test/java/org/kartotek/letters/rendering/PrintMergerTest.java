package org.kartotek.letters.rendering;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.function.IOConsumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionLaunch;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFileAttachment;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDTextField;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kartotek.support.OfficeFiles;
import org.kartotek.support.Pdfs;

class PrintMergerTest {
    private static final PrintMerger MERGER = new PrintMerger();

    @TempDir
    private Path folder;

    @AfterAll
    static void stop() {
        MERGER.stop();
    }

    @Test
    void pdfsThatOpenAndImagesArePrintable() throws IOException {
        List<Path> good = List.of(
                stored(OfficeFiles.pdf("One")),
                locked(""),
                stored(SampleImages.of("png", BufferedImage.TYPE_INT_ARGB, 20, 10)),
                stored(SampleImages.cyanInCmyk()));
        List<Path> bad = List.of(
                locked("secret"),
                stored(OfficeFiles.pdf()),
                stored(OfficeFiles.word("One")),
                stored("%PDF-1.7 and no more".getBytes(ISO_8859_1)),
                stored(new byte[0]));

        assertThat(MERGER.printable(bad)).hasSize(5).containsOnly(false);
        assertThat(MERGER.printable(good)).hasSize(4).containsOnly(true);
        assertThatIOException().isThrownBy(() -> merged(good.getFirst(), bad.getFirst()));
    }

    @Test
    void thePagesComeInOrderAndAPartMayComeAgain() throws IOException {
        LetterLayout layout = new LetterLayout("", "", "Søren", "", "", "", "", "", false);
        Path letter = stored(LetterPdf.write(List.of(layout), new byte[0], Locale.ENGLISH));
        Path enclosure = stored(OfficeFiles.pdf("One", "Two"));

        byte[] pdf = merged(letter, enclosure, locked(""), enclosure);

        assertThat(Pdfs.text(pdf).lines()).containsExactly("Søren", "One", "Two", "Page", "One", "Two");
        assertThat(Pdfs.pages(pdf)).isEqualTo(6);
    }

    @Test
    void anImageIsFittedOnA4AndTurnedAsTheCameraNoted() throws IOException {
        byte[] wide = SampleImages.of("jpeg", BufferedImage.TYPE_INT_RGB, 200, 50);
        ByteArrayOutputStream turned = new ByteArrayOutputStream();
        turned.write(wide, 0, 20);
        turned.write(
                HexFormat.of().parseHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
        turned.write(wide, 20, wide.length - 20);

        try (PDDocument pdf = Loader.loadPDF(merged(stored(wide), stored(turned.toByteArray())))) {
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(PDRectangle.A4.getHeight());
            BufferedImage first = new PDFRenderer(pdf).renderImage(0);
            BufferedImage second = new PDFRenderer(pdf).renderImage(1);
            assertThat(List.of(first.getRGB(40, 420), second.getRGB(300, 40))).containsOnly(0xFF000000);
            assertThat(List.of(first.getRGB(300, 40), second.getRGB(40, 420))).containsOnly(0xFFFFFFFF);
        }
    }

    @Test
    void scriptsActionsAndEmbeddedFilesAreLeftBehind() throws IOException {
        Path active = changed(pdf -> {
            PDPage page = pdf.getPage(0);
            pdf.getDocumentCatalog().setOpenAction(new PDActionJavaScript("marker()"));
            page.getActions().setO(new PDActionJavaScript("marker()"));
            PDAnnotationLink link = new PDAnnotationLink();
            link.setAction(new PDActionLaunch());
            PDComplexFileSpecification file = new PDComplexFileSpecification();
            file.setFile("marker.txt");
            file.setEmbeddedFile(new PDEmbeddedFile(pdf, new ByteArrayInputStream("marker".getBytes(ISO_8859_1))));
            PDAnnotationFileAttachment attachment = new PDAnnotationFileAttachment();
            attachment.setFile(file);
            page.setAnnotations(List.of(link, attachment));
            page.getResources().getCOSObject().setItem("Other", pdf.getDocumentCatalog());
            page.getResources().getCOSObject().setItem("File", file);
        });

        byte[] pdf = merged(active);

        assertThat(Pdfs.text(pdf)).contains("Page");
        assertThat(new String(pdf, ISO_8859_1)).doesNotContain("marker", "JavaScript", "Launch", "EmbeddedFile");
    }

    @Test
    void formsWithTheSameFieldEachShowTheirOwnValue() throws IOException {
        assertThat(Pdfs.text(merged(form("Anna", true), form("Bo", false))).lines())
                .containsExactly("Page", "Anna", "Page", "Bo");
    }

    @Test
    void aHiddenLayerStaysHidden() throws IOException {
        Path layered = changed(pdf -> {
            PDOptionalContentProperties layers = new PDOptionalContentProperties();
            layers.addGroup(new PDOptionalContentGroup("Draft"));
            layers.setGroupEnabled("Draft", false);
            pdf.getDocumentCatalog().setOCProperties(layers);
        });

        try (PDDocument pdf = Loader.loadPDF(merged(layered))) {
            PDOptionalContentProperties layers = pdf.getDocumentCatalog().getOCProperties();
            assertThat(layers.isGroupEnabled(layers.getGroup("Draft"))).isFalse();
        }
    }

    private Path form(String value, boolean drawn) throws IOException {
        return changed(pdf -> {
            pdf.getDocumentCatalog().setAcroForm(new PDAcroForm(pdf));
            PDAcroForm form = pdf.getDocumentCatalog().getAcroForm();
            PDTextField field = new PDTextField(form);
            field.setPartialName("name");
            form.setFields(List.of(field));
            PDAnnotationWidget widget = field.getWidgets().getFirst();
            widget.setRectangle(new PDRectangle(72, 600, 200, 20));
            pdf.getPage(0).setAnnotations(List.of(widget));
            if (drawn) {
                field.setValue(value);
            } else {
                field.getCOSObject().setString(COSName.V, value);
            }
        });
    }

    private Path locked(String password) throws IOException {
        return changed(pdf -> pdf.protect(new StandardProtectionPolicy("owner", password, new AccessPermission())));
    }

    private Path changed(IOConsumer<PDDocument> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument pdf = Loader.loadPDF(OfficeFiles.pdf("Page"))) {
            change.accept(pdf);
            pdf.save(out);
        }
        return stored(out.toByteArray());
    }

    private byte[] merged(Path... parts) throws IOException {
        Path result = folder.resolve("result");
        MERGER.merge(List.of(parts), result);
        return Files.readAllBytes(result);
    }

    private Path stored(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "part", ""), bytes);
    }
}
