package org.kartotek.letters.rendering;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads PNG and JPEG as opaque RGB, on white. It draws nothing, since that would start the graphics system. */
final class Images {
    private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};
    private static final byte[] JPEG = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF};

    private Images() {}

    static boolean isPng(byte[] start) {
        return Arrays.equals(Arrays.copyOf(start, PNG.length), PNG);
    }

    static boolean isJpeg(byte[] start) {
        return Arrays.equals(Arrays.copyOf(start, JPEG.length), JPEG);
    }

    /** An image with more pixels is refused unread. One with a longer side is scaled down. */
    static BufferedImage read(byte[] file, long mostPixels, int longestSide) throws IOException {
        if (!isPng(file) && !isJpeg(file)) {
            throw new IOException("Neither PNG nor JPEG");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName(isPng(file) ? "png" : "jpeg")
                .next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > mostPixels) {
                throw new IOException("Too many pixels");
            }
            // Skipping pixels saves memory. Enough are left to average.
            int step = Math.max(1, Math.max(reader.getWidth(0), reader.getHeight(0)) / (2 * longestSide));
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(step, step, 0, 0);
            BufferedImage image = reader.read(0, parameters);
            return reduced(image, Math.ceilDiv(Math.max(image.getWidth(), image.getHeight()), longestSide));
        } catch (RuntimeException damaged) {
            throw new IOException(damaged);
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage reduced(BufferedImage image, int factor) {
        BufferedImage result = new BufferedImage(
                Math.ceilDiv(image.getWidth(), factor),
                Math.ceilDiv(image.getHeight(), factor),
                BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < result.getHeight(); y++) {
            for (int x = 0; x < result.getWidth(); x++) {
                result.setRGB(x, y, average(image, x * factor, y * factor, factor));
            }
        }
        return result;
    }

    private static int average(BufferedImage image, int left, int top, int side) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int count = 0;
        for (int y = top; y < Math.min(top + side, image.getHeight()); y++) {
            for (int x = left; x < Math.min(left + side, image.getWidth()); x++) {
                int pixel = pixel(image, x, y);
                red += onWhite(pixel, 16);
                green += onWhite(pixel, 8);
                blue += onWhite(pixel, 0);
                count++;
            }
        }
        return (red / count) << 16 | (green / count) << 8 | (blue / count);
    }

    private static int onWhite(int pixel, int shift) {
        int alpha = pixel >>> 24;
        return ((pixel >> shift) & 0xFF) * alpha / 255 + 255 - alpha;
    }

    /** Java takes grey and CMYK samples to be linear, and would make them too light. */
    private static int pixel(BufferedImage image, int x, int y) {
        ColorModel model = image.getColorModel();
        int type = model.getColorSpace().getType();
        if (type == ColorSpace.TYPE_GRAY) {
            int alpha = model.hasAlpha() ? sample(image, x, y, 1) : 255;
            return alpha << 24 | sample(image, x, y, 0) * 0x010101;
        }
        if (type == ColorSpace.TYPE_CMYK) {
            int light = 255 - sample(image, x, y, 3);
            int pixel = 0xFF;
            for (int band = 0; band < 3; band++) {
                pixel = pixel << 8 | (255 - sample(image, x, y, band)) * light / 255;
            }
            return pixel;
        }
        return image.getRGB(x, y);
    }

    private static int sample(BufferedImage image, int x, int y, int band) {
        Raster raster = image.getRaster();
        return raster.getSample(x, y, band) * 255 / ((1 << image.getColorModel().getComponentSize(band)) - 1);
    }
}
