package org.kartotek.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Writes a small .msg file, by the ids that Outlook gives its properties. */
public final class OutlookFile {
    private static final long SECONDS_FROM_1601_TO_1970 = 11_644_473_600L;

    private final Map<String, byte[]> streams = new TreeMap<>();
    private final Map<Integer, Long> numbers = new TreeMap<>();
    private final Map<String, OutlookFile> folders = new TreeMap<>();

    private OutlookFile() {}

    public OutlookFile(String subject) {
        text(0x001A, "IPM.Note")
                .text(0x0037, subject)
                .text(0x0C1A, "Mette Tofte")
                .text(0x0C1F, "/O=TOFTEBY/CN=METTE")
                .text(0x5D01, "mette@tofteby.example");
    }

    public OutlookFile text(int id, String text) {
        streams.put("__substg1.0_%04X001F".formatted(id), text.getBytes(StandardCharsets.UTF_16LE));
        return this;
    }

    public OutlookFile sentAt(Instant moment) {
        numbers.put(0x0039_0040, (moment.getEpochSecond() + SECONDS_FROM_1601_TO_1970) * 10_000_000);
        return this;
    }

    /** RTF that is not compressed has a header too. */
    public OutlookFile rtf(String rtf) {
        byte[] bytes = rtf.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer stream = ByteBuffer.allocate(16 + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
        stream.putInt(bytes.length + 12)
                .putInt(bytes.length)
                .put("MELA".getBytes(StandardCharsets.US_ASCII))
                .putInt(0)
                .put(bytes);
        streams.put("__substg1.0_10090102", stream.array());
        return this;
    }

    /** The kind is 1 for To, and 2 for a copy. */
    public OutlookFile recipient(int kind, String name, String address) {
        child("recip").text(0x3001, name).text(0x39FE, address).numbers.put(0x0C15_0003, (long) kind);
        return this;
    }

    public OutlookFile attach(String name, byte[] content) {
        child("attach").text(0x3707, name).streams.put("__substg1.0_37010102", content);
        return this;
    }

    public OutlookFile attach(OutlookFile mail) {
        child("attach").folders.put("__substg1.0_3701000D", mail);
        return this;
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            write(file.getRoot(), 32);
            file.writeFilesystem(out);
        }
        return out.toByteArray();
    }

    private OutlookFile child(String kind) {
        return folders.computeIfAbsent(
                "__%s_version1.0_#%08X".formatted(kind, folders.size()), name -> new OutlookFile());
    }

    private void write(DirectoryEntry folder, int headerBytes) throws IOException {
        ByteBuffer properties = ByteBuffer.allocate(headerBytes + 16 * numbers.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .position(headerBytes);
        numbers.forEach((tag, value) -> properties.putInt(tag).putInt(0).putLong(value));
        folder.createDocument("__properties_version1.0", new ByteArrayInputStream(properties.array()));
        for (Map.Entry<String, byte[]> stream : streams.entrySet()) {
            folder.createDocument(stream.getKey(), new ByteArrayInputStream(stream.getValue()));
        }
        for (Map.Entry<String, OutlookFile> inner : folders.entrySet()) {
            inner.getValue()
                    .write(
                            folder.createDirectory(inner.getKey()),
                            inner.getKey().endsWith("000D") ? 24 : 8);
        }
    }
}
