package org.kartotek.imports.sheets;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;

/** Opens ZIP files, which workbooks and other office documents are too. */
public final class Zips {
    /** The encoding in which Windows Explorer writes names, in western Europe. */
    private static final Charset DOS = Charset.forName("IBM850");

    private static final String ODS = "application/vnd.oasis.opendocument.spreadsheet";

    private static final Map<String, String> DOCUMENTS = Map.of(
            "word/document.xml",
            "word",
            "ppt/presentation.xml",
            "slides",
            "content.xml",
            "openDocument",
            "Index/Document.iwa",
            "numbers",
            "xl/workbook.bin",
            "xlsb");

    private Zips() {}

    public static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException | EOFException notUnicode) {
            try {
                return new ZipFile(file.toFile(), DOS);
            } catch (ZipException | EOFException e) {
                String cause = Objects.toString(e.getMessage(), "");
                throw cause.contains("encrypted")
                        ? Refusal.invalid("file", "unreadable_file.password")
                        : cause.contains("compression method")
                                ? Refusal.invalid("file", "unreadable_file.method")
                                : damaged();
            }
        }
    }

    /** Returns false for a plain ZIP. Another kind of office document is refused, with a message that names its kind. */
    public static boolean isWorkbook(ZipFile zip) throws IOException {
        if (isOds(zip)) {
            return true;
        }
        DOCUMENTS.forEach((part, kind) -> {
            if (zip.getEntry(part) != null && (zip.getEntry("mimetype") != null || !kind.equals("openDocument"))) {
                throw Refusal.invalid("file", "unreadable_file." + kind);
            }
        });
        return zip.getEntry("[Content_Types].xml") != null && zip.getEntry("_rels/.rels") != null;
    }

    static boolean isOds(ZipFile zip) throws IOException {
        ZipEntry type = zip.getEntry("mimetype");
        if (type == null) {
            return false;
        }
        try (InputStream in = content(zip, type)) {
            return new String(in.readNBytes(ODS.length()), StandardCharsets.US_ASCII).equals(ODS);
        }
    }

    /** Checks the sizes that the ZIP declares. {@link #content} refuses an entry that is larger than declared. */
    public static void checkSize(ZipFile zip, long limit) {
        if (zip.size() > Limits.ARCHIVE_FILES) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.files", Limits.ARCHIVE_FILES).atField("file");
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > limit) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "too_large.unpacked", limit / Limits.MEBIBYTE).atField("file");
        }
    }

    /** Opens an entry, and checks its size and checksum, which the JDK does not. */
    public static InputStream content(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long size;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                try {
                    int count = super.read(buffer, offset, length);
                    size += Math.max(0, count);
                    if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                        throw damaged();
                    }
                    return count;
                } catch (ZipException | EOFException e) {
                    throw damaged();
                }
            }
        };
    }

    static Refusal damaged() {
        return Refusal.invalid("file", "unreadable_file.damaged");
    }
}
