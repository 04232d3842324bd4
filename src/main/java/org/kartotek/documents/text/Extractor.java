package org.kartotek.documents.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.tika.config.TikaConfig;
import org.apache.tika.exception.TikaException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.extractor.ParsingEmbeddedDocumentExtractor;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.parser.AutoDetectParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.parser.pdf.PDFParserConfig;
import org.apache.tika.sax.BodyContentHandler;
import org.kartotek.records.filetext.FileSection;
import org.kartotek.records.filetext.ScanState;
import org.kartotek.workers.Worker;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** The worker that reads a file's text with Tika. */
public final class Extractor {
    /** Tells the collector which file the text is from. */
    private static final class InnerFiles extends ParsingEmbeddedDocumentExtractor {
        /** The names that Tika and Office give to what has none. */
        private static final Pattern NO_NAME =
                Pattern.compile("(?i)(image|embedded|file|oleObject|thumbnail)[-_]?\\d*\\.\\w+");

        private final SectionCollector collector;

        InnerFiles(ParseContext context, SectionCollector collector) {
            super(context);
            this.collector = collector;
        }

        /** A thumbnail shows the first page once more. */
        @Override
        public boolean shouldParseEmbedded(Metadata metadata) {
            return !name(metadata).toLowerCase(Locale.ROOT).matches("(.*/)?thumbnail(_\\d+)?\\.\\w+");
        }

        @Override
        public void parseEmbedded(InputStream content, ContentHandler handler, Metadata metadata, boolean withName)
                throws SAXException, IOException {
            boolean hasName = !NO_NAME.matcher(name(metadata)).matches();
            collector.enterFile(hasName ? name(metadata) : "");
            try {
                super.parseEmbedded(content, handler, metadata, withName && hasName);
            } finally {
                collector.leaveFile();
            }
        }

        private static String name(Metadata metadata) {
            return Objects.toString(metadata.get(TikaCoreProperties.RESOURCE_NAME_KEY), "");
        }
    }

    private static final TikaConfig TIKA = TikaConfig.getDefaultConfig();

    private Extractor() {}

    public static void main(String[] arguments) throws IOException {
        Worker.serve(Extraction.Request.class, Extractor::read);
    }

    static Extraction read(Extraction.Request request) throws IOException, SAXException, TikaException {
        SectionCollector collector = new SectionCollector();
        ScanParser scans = new ScanParser(request);
        Parser parser = new AutoDetectParser(TIKA.getDetector(), TIKA.getParser(), scans);
        PDFParserConfig pdf = new PDFParserConfig();
        pdf.setOcrStrategy(
                request.tesseract() == null ? PDFParserConfig.OCR_STRATEGY.NO_OCR : PDFParserConfig.OCR_STRATEGY.AUTO);
        ParseContext context = new ParseContext();
        context.set(Parser.class, parser);
        context.set(PDFParserConfig.class, pdf);
        context.set(EmbeddedDocumentExtractor.class, new InnerFiles(context, collector));
        Metadata metadata = new Metadata();
        metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, request.name());
        boolean stoppedEarly = false;
        try (InputStream content = TikaInputStream.get(Path.of(request.file()))) {
            parser.parse(content, new BodyContentHandler(collector), metadata, context);
        } catch (IOException | SAXException | TikaException stopped) {
            // What came before the limit or the damage is kept.
            if (collector.finish().isEmpty()) {
                throw stopped;
            }
            stoppedEarly = true;
        }
        String text = FileSection.write(collector.finish());
        if (request.tesseract() == null) {
            return new Extraction(
                    text, scans.hasScans() || collector.hasPageWithoutText() ? ScanState.WAITING : ScanState.NONE);
        }
        return new Extraction(text, stoppedEarly || scans.missedSome() ? ScanState.PARTLY_READ : ScanState.READ);
    }
}
