package org.kartotek.common;

import java.io.IOException;
import java.io.InputStream;

/** The size limits, in characters unless the name says otherwise. */
public final class Limits {
    public static final int TITLE = 4_000;
    public static final int NAME = 255;
    public static final int KEYWORDS = 1_000;
    public static final int COMMENT = 1_000;
    public static final int MESSAGE = 10_000;
    public static final int TEXT = 1_000_000;
    public static final int NUMBER = 100;
    public static final int PARTIES = 200;
    public static final int QUERY = 1_000;
    public static final int CORRESPONDENTS = 100;
    public static final int POSTAL_ADDRESS = 500;
    public static final int APPROVAL_STEPS = 10;
    public static final int STANDARD_TEXT = 20_000;
    public static final int BULK = 10_000;
    public static final int COPIES = 100;
    public static final int FAVOURITES = 50;
    public static final int PAGE_ROWS = 1_000;
    public static final int IMPORT_ROWS = 500_000;
    public static final int IMPORT_COLUMNS = 1_000;
    public static final int ARCHIVE_FILES = 100_000;
    /** No more than this is read of the texts of all the parts of one e-mail together. */
    public static final int EMAIL_CHARACTERS = 8_000_000;

    public static final int CONVERSION_SECONDS = 120;
    public static final int EMAIL_PARTS = 1_000;
    public static final int EMAIL_DEPTH = 100;
    public static final int EMAIL_SECONDS = 60;
    public static final int EMAIL_HEAP_MEBIBYTES = 384;

    public static final long MEBIBYTE = 1L << 20;
    public static final long EMAIL_HEADER_BYTES = 8 * MEBIBYTE;
    public static final long CONVERSION_BYTES = 100 * MEBIBYTE;
    public static final long TEMPLATE_BYTES = 10 * MEBIBYTE;
    public static final long BODY_BYTES = 16 * MEBIBYTE;
    public static final long IMPORT_BYTES = 256 * MEBIBYTE;
    public static final long WORKBOOK_UNPACKED_BYTES = 1024 * MEBIBYTE;
    public static final long ARCHIVE_BYTES = 4096 * MEBIBYTE;
    public static final long ARCHIVE_UNPACKED_BYTES = 16_384 * MEBIBYTE;
    public static final long DOCUMENT_BYTES = 1024 * MEBIBYTE;

    private Limits() {}

    public static Refusal tooLarge(long bytes) {
        return new Refusal(Refusal.Kind.TOO_LARGE, "too_large", bytes / MEBIBYTE).atField("file");
    }

    /** Reads a whole stream, but never more than the limit. */
    public static byte[] read(InputStream in, long limit) throws IOException {
        byte[] bytes = in.readNBytes(Math.toIntExact(limit + 1));
        if (bytes.length > limit) {
            throw tooLarge(limit);
        }
        return bytes;
    }
}
