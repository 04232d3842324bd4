package org.kartotek.letters.rendering;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** Fits a PNG or JPEG on an A4 page, turned as the camera noted. */
final class ImagePage {
    private static final float MARGIN = 28;
    private static final long MOST_PIXELS = 200_000_000;
    /** A4 at a little over 300 dots an inch. */
    private static final int LONGEST_SIDE = 3_600;

    private static final int TRIAL_SIDE = 100;
    private static final int EXIF_SEGMENT = 0xFFE1;
    private static final int START_OF_SCAN = 0xFFDA;
    private static final int EXIF_NAME = 0x45786966;
    private static final int ORIENTATION_TAG = 0x0112;
    /** How each of Exif's eight orientations maps the unit square. The last four swap its sides. */
    private static final float[][] ORIENTATIONS = {
        {1, 0, 0, 1, 0, 0}, {-1, 0, 0, 1, 1, 0}, {-1, 0, 0, -1, 1, 1}, {1, 0, 0, -1, 0, 1},
        {0, -1, -1, 0, 1, 1}, {0, -1, 1, 0, 0, 1}, {0, 1, 1, 0, 0, 0}, {0, 1, -1, 0, 1, 0}
    };

    private ImagePage() {}

    static PDPage of(byte[] file, PDDocument pdf) throws IOException {
        PDImageXObject image;
        int orientation = 1;
        if (Images.isJpeg(file)) {
            // It goes in unchanged, so it is read only to see that it can be.
            Images.read(file, MOST_PIXELS, TRIAL_SIDE);
            image = JPEGFactory.createFromByteArray(pdf, file);
            orientation = orientation(ByteBuffer.wrap(file));
        } else {
            image = LosslessFactory.createFromImage(pdf, Images.read(file, MOST_PIXELS, LONGEST_SIDE));
        }
        float width = orientation > 4 ? image.getHeight() : image.getWidth();
        float height = orientation > 4 ? image.getWidth() : image.getHeight();
        PDRectangle paper = PDRectangle.A4;
        float scale = Math.min((paper.getWidth() - 2 * MARGIN) / width, (paper.getHeight() - 2 * MARGIN) / height);
        AffineTransform place = AffineTransform.getTranslateInstance(
                (paper.getWidth() - width * scale) / 2, (paper.getHeight() - height * scale) / 2);
        place.scale(width * scale, height * scale);
        place.concatenate(new AffineTransform(ORIENTATIONS[orientation - 1]));
        PDPage page = new PDPage(paper);
        try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
            content.drawImage(image, new Matrix(place));
        }
        return page;
    }

    private static int orientation(ByteBuffer jpeg) {
        try {
            for (int at = 2; jpeg.getChar(at) != START_OF_SCAN; at += 2 + jpeg.getChar(at + 2)) {
                if (jpeg.getChar(at) == EXIF_SEGMENT && jpeg.getInt(at + 4) == EXIF_NAME) {
                    return orientationInExif(jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8));
                }
            }
            return 1;
        } catch (IndexOutOfBoundsException damaged) {
            return 1;
        }
    }

    private static int orientationInExif(ByteBuffer tiff) {
        tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = tiff.getInt(4);
        for (int entry = 0; entry < tiff.getChar(directory); entry++) {
            int at = directory + 2 + 12 * entry;
            if (tiff.getChar(at) == ORIENTATION_TAG) {
                int value = tiff.getChar(at + 8);
                return value >= 1 && value <= ORIENTATIONS.length ? value : 1;
            }
        }
        return 1;
    }
}
