package org.kartotek.mail.parsing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.EntryUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Makes a file of its own of a mail or an object that lies inside a .msg file. */
final class EmbeddedOutlookFile {
    private static final String PROPERTIES = "__properties_version1.0";
    private static final String NAMES_OF_PROPERTIES = "__nameid_version1.0";
    /** A mail that stands alone has eight more bytes, all zero, after this many. */
    private static final int EMBEDDED_HEADER_BYTES = 24;

    private EmbeddedOutlookFile() {}

    static void attach(AttachmentChunks attachment, DirectoryNode outerMail, MailContent content) throws IOException {
        DirectoryNode inner = attachment.getAttachmentDirectory().getDirectory();
        String name = OutlookMail.text(attachment.getAttachDisplayName());
        if (inner.hasEntry("CONTENTS")) {
            content.attach(content.store(bytes(inner, "CONTENTS")), "", "");
            return;
        }
        boolean isMail = inner.hasEntry(PROPERTIES);
        Path file = content.newFile();
        try (POIFSFileSystem copy = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            EntryUtils.copyNodes(inner, copy.getRoot());
            if (isMail) {
                makeStandAlone(copy.getRoot(), outerMail);
                name = name.isBlank()
                        ? OutlookMail.text(
                                attachment.getEmbeddedMessage().getMainChunks().getSubjectChunk())
                        : name;
            }
            copy.writeFilesystem(out);
        }
        content.attach(file, FileNames.ofSubject(name), isMail ? "application/vnd.ms-outlook" : "");
    }

    private static void makeStandAlone(DirectoryNode mail, DirectoryNode outerMail) throws IOException {
        byte[] embedded = bytes(mail, PROPERTIES);
        int header = Math.min(EMBEDDED_HEADER_BYTES, embedded.length);
        ByteBuffer properties = ByteBuffer.allocate(embedded.length + Long.BYTES)
                .put(embedded, 0, header)
                .putLong(0)
                .put(embedded, header, embedded.length - header);
        mail.createOrUpdateDocument(PROPERTIES, new ByteArrayInputStream(properties.array()));
        if (outerMail.hasEntry(NAMES_OF_PROPERTIES) && !mail.hasEntry(NAMES_OF_PROPERTIES)) {
            EntryUtils.copyNodeRecursively(outerMail.getEntry(NAMES_OF_PROPERTIES), mail);
        }
    }

    private static byte[] bytes(DirectoryNode folder, String name) throws IOException {
        try (InputStream in = folder.createDocumentInputStream(name)) {
            return in.readAllBytes();
        }
    }
}
