package org.kartotek.exchange.sheets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** The one way in for every imported table. */
public final class SheetReader {
    private SheetReader() {}

    public static Sheet read(Path file, ReadOptions options) throws IOException {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.TEXT && kind != FileKind.ZIP) {
            throw Refusal.invalid("file", "unreadable_file." + kind.key());
        }
        if (Files.size(file) > Limits.IMPORT_BYTES) {
            throw Limits.exceeded(Limits.IMPORT_BYTES);
        }
        if (kind == FileKind.TEXT) {
            return new DelimitedText(TextFile.of(file, options.encoding()), options).read();
        }
        try (ZipFile zip = Zips.open(file)) {
            if (!Zips.isWorkbook(zip)) {
                throw Refusal.invalid("file", "unreadable_file.zip");
            }
            return new Workbook(zip, options).read();
        }
    }
}
