package org.kartotek.imports.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Reads a file of any supported format into a {@link Sheet}. */
public final class SheetReader {
    private SheetReader() {}

    public static Sheet read(Path file, ReadOptions options) throws IOException {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TEXT && kind != FileKind.ZIP && kind != FileKind.EXCEL) {
            throw Refusal.invalid("file", "unreadable_file." + kind.key());
        }
        if (Files.size(file) > Limits.IMPORT_BYTES) {
            throw Limits.tooLarge(Limits.IMPORT_BYTES);
        }
        if (kind == FileKind.TEXT) {
            return new DelimitedText(TextFile.of(file, options.encoding()), options).read();
        }
        return kind == FileKind.ZIP ? readZipped(file, options) : readXls(file, options);
    }

    private static Sheet readZipped(Path file, ReadOptions options) throws IOException {
        try (ZipFile zip = Zips.open(file)) {
            if (!Zips.isWorkbook(zip)) {
                throw Refusal.invalid("file", "unreadable_file.zip");
            }
            Zips.checkSize(zip, Limits.WORKBOOK_UNPACKED_BYTES);
            if (!Zips.isOds(zip)) {
                return new WorkbookReader(new XlsxWorkbook(zip, options.memory()), options).read();
            }
            try (OdsWorkbook workbook = new OdsWorkbook(zip)) {
                return new WorkbookReader(workbook, options).read();
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Zips.damaged();
        }
    }

    /** Old Word files, and workbooks of any age that have a password, come in the same container as XLS. */
    private static Sheet readXls(Path file, ReadOptions options) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntry("WordDocument")) {
                throw Refusal.invalid("file", "unreadable_file.word");
            }
            return new WorkbookReader(new XlsWorkbook(root, Files.size(file), options.memory()), options).read();
        } catch (Refusal refusal) {
            throw refusal;
        } catch (EncryptedDocumentException e) {
            throw Refusal.invalid("file", "unreadable_file.workbookPassword");
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // POI has no one exception for a file that it cannot make sense of.
            throw Refusal.invalid("file", "unreadable_file.excel");
        }
    }
}
