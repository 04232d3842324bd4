package org.kartotek.letters.rendering;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.pdmodel.interactive.form.PDAcroForm;
import org.apache.pdfbox.pdmodel.interactive.form.PDField;
import org.apache.pdfbox.pdmodel.interactive.form.PDVariableText;
import org.apache.pdfbox.util.Matrix;

/** Makes form fields, stamps and signatures part of their pages, so that they show without their annotations. */
final class PdfAnnotations {
    private PdfAnnotations() {}

    static void drawIntoPages(PDDocument pdf) throws IOException {
        // Asking for the form redraws its fields, if the file says that they need it.
        PDAcroForm form = pdf.getDocumentCatalog().getAcroForm();
        if (form != null) {
            if (form.xfaIsDynamic()) {
                throw new IOException("The pages of an XFA form hold nothing of its content");
            }
            form.refreshAppearances(filledButNotDrawn(form));
        }
        for (PDPage page : pdf.getPages()) {
            List<PDAnnotation> printed = page.getAnnotations(PdfAnnotations::isPrinted);
            if (!printed.isEmpty()) {
                try (PDPageContentStream content =
                        new PDPageContentStream(pdf, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
                    for (PDAnnotation annotation : printed) {
                        draw(annotation, pdf, content);
                    }
                }
            }
        }
    }

    private static List<PDField> filledButNotDrawn(PDAcroForm form) {
        List<PDField> fields = new ArrayList<>();
        for (PDField field : form.getFieldTree()) {
            if (field instanceof PDVariableText
                    && field.getCOSObject().containsKey(COSName.V)
                    && field.getWidgets().stream().anyMatch(widget -> widget.getNormalAppearanceStream() == null)) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** Some programs leave out the print flag of a field that they fill in. */
    private static boolean isPrinted(PDAnnotation annotation) {
        return !annotation.isHidden()
                && (annotation.isPrinted() || (annotation instanceof PDAnnotationWidget && !annotation.isNoView()));
    }

    private static void draw(PDAnnotation annotation, PDDocument pdf, PDPageContentStream content) throws IOException {
        if (annotation.getNormalAppearanceStream() == null) {
            annotation.constructAppearances(pdf);
        }
        PDAppearanceStream appearance = annotation.getNormalAppearanceStream();
        PDRectangle place = annotation.getRectangle();
        if (appearance == null || place == null || appearance.getBBox() == null) {
            return;
        }
        Rectangle2D drawn =
                appearance.getBBox().transform(appearance.getMatrix()).getBounds2D();
        if (drawn.isEmpty()) {
            return;
        }
        AffineTransform fit = AffineTransform.getTranslateInstance(place.getLowerLeftX(), place.getLowerLeftY());
        fit.scale(place.getWidth() / drawn.getWidth(), place.getHeight() / drawn.getHeight());
        fit.translate(-drawn.getX(), -drawn.getY());
        COSDictionary layer = annotation.getCOSObject().getCOSDictionary(COSName.OC);
        if (layer != null) {
            appearance.getCOSObject().setItem(COSName.OC, layer);
        }
        content.saveGraphicsState();
        content.transform(new Matrix(fit));
        content.drawForm(appearance);
        content.restoreGraphicsState();
    }
}
