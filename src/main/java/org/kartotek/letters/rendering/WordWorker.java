package org.kartotek.letters.rendering;

import com.deepoove.poi.data.TextRenderData;
import com.deepoove.poi.policy.TextRenderPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ooxml.util.DocumentHelper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.apache.poi.openxml4j.opc.StreamHelper;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.kartotek.common.Limits;
import org.kartotek.workers.Worker;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * The worker that lists and fills in a Word template's fields. poi-tl writes the values, but {@link WordFields} finds
 * the fields: poi-tl's own search misses grouped text boxes and bound content controls, and passes over odd spellings.
 */
public final class WordWorker {
    private static final long LARGEST_PART = 64 * Limits.MEBIBYTE;
    private static final List<String> PARTS_WITH_TEXT = Stream.of(
                    "document.main", "header", "footer", "footnotes", "endnotes")
            .map(kind -> "application/vnd.openxmlformats-officedocument.wordprocessingml." + kind + "+xml")
            .toList();

    private WordWorker() {}

    public static void main(String[] arguments) throws IOException {
        Worker.serve(WordTemplates.Request.class, WordWorker::answer);
    }

    private static WordTemplates.Answer answer(WordTemplates.Request request)
            throws IOException, InvalidFormatException, SAXException {
        // Not in main, where what POI prints as it starts would be taken for an answer.
        ZipSecureFile.setMaxEntrySize(LARGEST_PART);
        try (InputStream in = Files.newInputStream(Path.of(request.template()));
                OPCPackage file = OPCPackage.open(in);
                XWPFDocument scratch = new XWPFDocument()) {
            Set<String> names = new LinkedHashSet<>();
            for (PackagePart part : partsWithText(file)) {
                Document xml = read(part);
                List<WordFields.Field> fields = WordFields.in(xml);
                fields.forEach(field -> names.add(field.name()));
                if (fill(fields, request.values(), scratch)) {
                    write(xml, part);
                }
            }
            String result = request.result();
            if (result != null) {
                try (OutputStream out = Files.newOutputStream(Path.of(result))) {
                    file.save(out);
                }
            }
            return new WordTemplates.Answer(List.copyOf(names));
        }
    }

    private static List<PackagePart> partsWithText(OPCPackage file) throws IOException, InvalidFormatException {
        List<PackagePart> main = file.getPartsByRelationshipType(PackageRelationshipTypes.CORE_DOCUMENT);
        if (main.size() != 1
                || !main.getFirst().getContentType().equals(PARTS_WITH_TEXT.getFirst())
                || file.getParts().stream()
                        .anyMatch(part -> part.getContentType().contains("vbaProject"))) {
            throw new IOException("Not a Word document without macros");
        }
        return file.getParts().stream()
                .filter(part -> PARTS_WITH_TEXT.contains(part.getContentType()))
                .sorted(Comparator.comparingInt(part -> PARTS_WITH_TEXT.indexOf(part.getContentType())))
                .toList();
    }

    /** From the end, so that a value does not move the fields that are still to be filled. */
    private static boolean fill(List<WordFields.Field> fields, Map<String, String> values, XWPFDocument scratch) {
        boolean changed = false;
        for (WordFields.Field field : fields.reversed()) {
            String value = values.get(field.name());
            if (value != null) {
                field.replaceWith(contentOfRun(value, scratch));
                changed = true;
            }
        }
        return changed;
    }

    /** XML cannot hold control characters or half a surrogate pair. */
    private static List<Node> contentOfRun(String value, XWPFDocument scratch) {
        String text = value.replaceAll("\\R", "\n").replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", "\uFFFD");
        XWPFRun run = scratch.createParagraph().createRun();
        TextRenderPolicy.Helper.renderTextRun(run, new TextRenderData(text));
        List<Node> content = new ArrayList<>();
        for (Node node = run.getCTR().getDomNode().getFirstChild(); node != null; node = node.getNextSibling()) {
            content.add(node);
        }
        return content;
    }

    private static Document read(PackagePart part) throws IOException, SAXException {
        try (InputStream in = part.getInputStream()) {
            return DocumentHelper.readDocument(in);
        }
    }

    private static void write(Document xml, PackagePart part) throws IOException {
        part.clear();
        try (OutputStream out = part.getOutputStream()) {
            if (!StreamHelper.saveXmlInStream(xml, out)) {
                throw new IOException("A part could not be written");
            }
        }
    }
}
