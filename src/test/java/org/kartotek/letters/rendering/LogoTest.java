package org.kartotek.letters.rendering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kartotek.support.Pdfs;

class LogoTest {
    static Stream<Arguments> logos() throws IOException {
        return Stream.of(
                Arguments.of(SampleImages.of("png", BufferedImage.TYPE_INT_ARGB, 64, 32, 255, 0, 0, 128), 0xFF7F7F),
                Arguments.of(SampleImages.of("png", BufferedImage.TYPE_USHORT_GRAY, 64, 32, 0x4040), 0x404040),
                Arguments.of(SampleImages.of("jpeg", BufferedImage.TYPE_BYTE_GRAY, 64, 32, 0x40), 0x404040),
                Arguments.of(SampleImages.cyanInCmyk(), 0x00FFFF));
    }

    @ParameterizedTest
    @MethodSource("logos")
    void aLogoKeepsItsColourAndTheLetterIsPdfA(byte[] file, int colour) throws IOException {
        LetterLayout letter = new LetterLayout("Town", "", "Anna", "", "", "Decision", "<p>Yes</p>", "", false);
        byte[] pdf =
                LetterPdf.write(List.of(letter, letter), LetterPdf.asLogo(file).orElseThrow(), Locale.of("da"));

        assertThat(Pdfs.pdfAFaults(pdf)).isEmpty();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            Color printed = new Color(new PDFRenderer(document).renderImage(1).getRGB(500, 70));
            assertThat(printed.getColorComponents(null))
                    .containsExactly(new Color(colour).getColorComponents(null), within(0.02f));
        }
    }

    @Test
    void aLargeLogoIsScaledDownAndOneOfMoreThanSixteenMegapixelsIsRefused() throws IOException {
        byte[] kept = LetterPdf.asLogo(SampleImages.of("png", BufferedImage.TYPE_BYTE_BINARY, 4000, 4000))
                .orElseThrow();

        assertThat(ImageIO.read(new ByteArrayInputStream(kept)).getWidth()).isBetween(600, 1200);
        assertThat(LetterPdf.asLogo(SampleImages.of("png", BufferedImage.TYPE_BYTE_BINARY, 4001, 4000)))
                .isEmpty();
    }

    @Test
    void otherFormatsAndDamagedImagesAreNoLogos() throws IOException {
        byte[] png = SampleImages.of("png", BufferedImage.TYPE_INT_RGB, 64, 32);

        assertThat(LetterPdf.asLogo(new byte[0])).isEmpty();
        assertThat(LetterPdf.asLogo(Arrays.copyOf(png, 45))).isEmpty();
        assertThat(LetterPdf.asLogo(SampleImages.of("gif", BufferedImage.TYPE_INT_RGB, 64, 32)))
                .isEmpty();
    }
}
