package org.kartotek.support;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.kartotek.documents.text.Tesseract;

/** A scanned letter about a "bådebro" at "færgelejet". As an extension, it skips tests loudly where Tesseract is missing. */
public final class Scans implements ExecutionCondition {
    public static byte[] image() throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/scans/letter.png"));
    }

    public static byte[] upsideDown() throws IOException {
        BufferedImage line = ImageIO.read(new ByteArrayInputStream(image()));
        BufferedImage page = new BufferedImage(line.getWidth(), 4 * line.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D drawing = page.createGraphics();
        drawing.rotate(Math.PI, page.getWidth() / 2.0, page.getHeight() / 2.0);
        // Tesseract needs a few lines to tell which way is up.
        for (int top = 0; top < page.getHeight(); top += line.getHeight()) {
            drawing.drawImage(line, 0, top, null);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(page, "png", out);
        return out.toByteArray();
    }

    /** The first page has typed text, and the second only the image. */
    public static byte[] pdf() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            document.addPage(new PDPage());
            document.addPage(new PDPage());
            try (PDPageContentStream typed = new PDPageContentStream(document, document.getPage(0));
                    PDPageContentStream scanned = new PDPageContentStream(document, document.getPage(1))) {
                typed.beginText();
                typed.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 12);
                typed.newLineAtOffset(72, 700);
                typed.showText("A typed covering letter");
                typed.endText();
                scanned.drawImage(PDImageXObject.createFromByteArray(document, image(), "scan"), 50, 600, 420, 78);
            }
            document.save(out);
        }
        return out.toByteArray();
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return Tesseract.known().isReady() && Tesseract.known().languages().contains("dan")
                ? ConditionEvaluationResult.enabled("Tesseract was found")
                : ConditionEvaluationResult.disabled(Console.skipping("Install tesseract-ocr and tesseract-ocr-dan."));
    }
}
