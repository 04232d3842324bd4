package org.kartotek.letters.rendering;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.kartotek.workers.Worker;

/** The worker that joins PDFs and images into one PDF. */
public final class PrintWorker {
    private static final int SIGNATURE_BYTES = 4;

    private PrintWorker() {}

    public static void main(String[] arguments) throws IOException {
        Worker.serve(PrintMerger.Request.class, PrintWorker::merge);
    }

    private static PrintMerger.Answer merge(PrintMerger.Request request) throws IOException {
        try (PDDocument merged = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
            merged.setVersion(1.7f);
            // An enclosure that goes with every letter is stored once, and its pages share their content.
            Map<String, List<PDPage>> read = new HashMap<>();
            for (String part : request.parts()) {
                List<PDPage> pages = read.get(part);
                if (pages == null) {
                    pages = pagesOf(Path.of(part), merged);
                    read.put(part, pages);
                }
                pages.forEach(page -> merged.addPage(new PDPage(new COSDictionary(page.getCOSObject()))));
            }
            if (merged.getNumberOfPages() == 0) {
                throw new IOException("No pages");
            }
            PdfPages.printAtFullSize(merged);
            String result = request.result();
            try (OutputStream out = result == null
                    ? OutputStream.nullOutputStream()
                    : new BufferedOutputStream(Files.newOutputStream(Path.of(result)))) {
                merged.save(out, CompressParameters.NO_COMPRESSION);
            }
            return new PrintMerger.Answer(merged.getNumberOfPages());
        }
    }

    private static List<PDPage> pagesOf(Path file, PDDocument merged) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SIGNATURE_BYTES);
        }
        return Images.isPng(start) || Images.isJpeg(start)
                ? List.of(ImagePage.of(Files.readAllBytes(file), merged))
                : PdfPages.copy(file, merged);
    }
}
