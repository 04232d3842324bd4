package org.kartotek.documents.text;

import java.awt.Dimension;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.apache.tika.io.TemporaryResources;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MediaType;
import org.apache.tika.mime.MimeTypes;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.XHTMLContentHandler;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Gives the images of one file to Tesseract, as far as the limits allow. Tika's own parser for it has no limit for a
 * whole file, so a long scan would lose all its pages to the time limit.
 */
final class ScanParser implements Parser {
    /** Tika hands over a page of a PDF as this. */
    private static final MediaType PAGE = MediaType.image("ocr-png");

    private static final Set<MediaType> IMAGES = Stream.of("png", "jpeg", "tiff", "gif", "bmp", "webp")
            .map(MediaType::image)
            .collect(Collectors.toUnmodifiableSet());

    private static final Duration TIME_FOR_A_FILE = Duration.ofMinutes(15);
    private static final Duration TIME_FOR_AN_IMAGE = Duration.ofMinutes(3);
    private static final long MOST_PIXELS = 100_000_000;
    /** A smaller image inside a document is a logo or an icon. */
    private static final int LEAST_PIXELS_ACROSS = 500;

    private final transient Extraction.Request request;
    private final Instant deadline = Instant.now().plus(TIME_FOR_A_FILE);
    private boolean hasScans;
    private boolean missedSome;

    ScanParser(Extraction.Request request) {
        this.request = request;
    }

    /** Whether the file had an image that may hold text. */
    boolean hasScans() {
        return hasScans;
    }

    boolean missedSome() {
        return missedSome;
    }

    @Override
    public Set<MediaType> getSupportedTypes(ParseContext context) {
        return Stream.concat(IMAGES.stream(), Stream.of(PAGE)).collect(Collectors.toSet());
    }

    @Override
    public void parse(InputStream content, ContentHandler handler, Metadata metadata, ParseContext context)
            throws IOException, SAXException {
        try (TemporaryResources temporary = new TemporaryResources()) {
            Path image = TikaInputStream.get(content, temporary, metadata).getPath();
            Optional<Dimension> size = size(image);
            boolean isSmall = size.filter(found -> Math.max(found.width, found.height) < LEAST_PIXELS_ACROSS)
                    .isPresent();
            if (!isImage(image) || (isSmall && !image.equals(Path.of(request.file())))) {
                return;
            }
            hasScans = true;
            String tesseract = request.tesseract();
            if (tesseract == null) {
                return;
            }
            boolean isHuge = size.filter(found -> (long) found.width * found.height > MOST_PIXELS)
                    .isPresent();
            if (isHuge || Instant.now().isAfter(deadline)) {
                missedSome = true;
            } else {
                write(
                        recognise(tesseract, image, temporary.createTempFile()),
                        new XHTMLContentHandler(handler, new Metadata()));
            }
        }
    }

    /** What has been read by the time limit is kept. */
    private String recognise(String tesseract, Path image, Path output) throws IOException {
        // Mode 1 turns a page that was scanned sideways or upside down.
        ProcessBuilder command = new ProcessBuilder(
                        tesseract, image.toString(), "stdout", "--psm", "1", "-l", request.languages())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("OMP_THREAD_LIMIT", "1");
        Process process = command.start();
        process.onExit()
                .completeOnTimeout(process, TIME_FOR_AN_IMAGE.toSeconds(), TimeUnit.SECONDS)
                .join();
        missedSome |= process.isAlive() || process.exitValue() != 0;
        process.destroyForcibly();
        return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    }

    /** A TIFF can have several pages. */
    private static void write(String text, XHTMLContentHandler out) throws SAXException {
        String[] pages = text.stripTrailing().split("\f", -1);
        out.startDocument();
        for (String page : pages) {
            out.startElement("div", "class", pages.length > 1 ? "page" : "scan");
            out.characters(page);
            out.endElement("div");
        }
        out.endDocument();
    }

    /** By its bytes alone. Tesseract takes anything else for a list of files and addresses to read. */
    private static boolean isImage(Path file) throws IOException {
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            return IMAGES.contains(MimeTypes.getDefaultMimeTypes().detect(content, new Metadata()));
        }
    }

    private static Optional<Dimension> size(Path image) {
        try (ImageInputStream content = ImageIO.createImageInputStream(image.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(content);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            reader.setInput(content);
            return Optional.of(new Dimension(reader.getWidth(0), reader.getHeight(0)));
        } catch (IOException | RuntimeException unknownToJava) {
            return Optional.empty();
        }
    }
}
