package org.kartotek.mail;

import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import jakarta.mail.util.SharedFileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.documents.UploadService;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordType;
import org.kartotek.store.DocumentFiles;

/** An .eml file, read into the fields of a record and a list of files. Its files are staged on disk, and closing throws away those that were not kept. */
public final class ParsedEmail implements AutoCloseable {
    record NamedFile(String name, DocumentFiles.Staged bytes) {}

    private static final int BYTE_ORDER_MARK_LENGTH = 3;

    final List<NamedFile> files = new ArrayList<>();
    RecordChange fields = Command.empty(RecordChange.class);

    private final DocumentFiles documentFiles;
    private final EmailMemoryLimit memoryLimit = new EmailMemoryLimit();
    private final List<Part> plainParts = new ArrayList<>();
    private final List<Part> htmlParts = new ArrayList<>();

    ParsedEmail(DocumentFiles documentFiles) {
        this.documentFiles = documentFiles;
    }

    /** The message itself is kept as the first file. */
    void read(String name, InputStream content) throws IOException {
        DocumentFiles.Staged original = documentFiles.stage(content);
        files.add(new NamedFile(name, original));
        try (SharedFileInputStream in =
                new SharedFileInputStream(original.file().toFile())) {
            String headers = headers(original.file());
            Properties settings = new Properties();
            // Headers are written in raw UTF-8 by some programs, and in Latin-1 by others.
            settings.setProperty("mail.mime.allowutf8", Boolean.toString(headers.indexOf('\uFFFD') < 0));
            MimeMessage message = new MimeMessage(
                    Session.getInstance(settings),
                    in.newStream(headers.startsWith("\uFEFF") ? BYTE_ORDER_MARK_LENGTH : 0, -1));
            if (message.getHeader("From") == null && message.getHeader("Subject") == null) {
                throw Refusal.invalid("file", "unreadable_file.email");
            }
            collectParts(message);
            String text = Messages.text(
                            "email.header",
                            names(message.getFrom()),
                            names(message.getRecipients(Message.RecipientType.TO)))
                    + "\n\n"
                    + body().replace("\r\n", "\n").strip() + (memoryLimit.isUsedUp() ? "…" : "");
            String subject = Objects.toString(Input.blankToNull(message.getSubject()), name);
            fields = fields.with(RecordChange::title, clean(subject, Limits.TITLE))
                    .with(RecordChange::text, clean(text, Limits.TEXT))
                    .with(RecordChange::type, RecordType.INBOUND);
            Date sent = message.getSentDate();
            if (sent != null) {
                fields = fields.with(
                        RecordChange::date,
                        LocalDate.ofInstant(
                                sent.toInstant(), UserLocale.current().zone()));
            }
        } catch (MessagingException | IOException e) {
            throw Refusal.invalid("file", "unreadable_file.email");
        }
    }

    @Override
    public void close() throws IOException {
        for (NamedFile file : files) {
            file.bytes().close();
        }
    }

    /** The parser holds all headers in memory, so a large file of another kind must not reach it. */
    private static String headers(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String[] parts =
                    new String(in.readNBytes((int) Limits.MEBIBYTE), StandardCharsets.UTF_8).split("\n\r?\n", 2);
            if (parts.length == 1 && in.read() >= 0) {
                throw Refusal.invalid("file", "unreadable_file.email");
            }
            return parts[0];
        }
    }

    private void collectParts(Part part) throws MessagingException, IOException {
        String name = part.getFileName();
        boolean multipart = part.isMimeType("multipart/*");
        if (multipart) {
            memoryLimit.countStructure(part);
        }
        if (multipart && part.getContent() instanceof Multipart inner) {
            for (int i = 0; i < inner.getCount(); i++) {
                collectParts(inner.getBodyPart(i));
            }
        } else if (name == null
                && (part.isMimeType("text/plain") || part.isMimeType("text/html"))
                && part.getSize() < Limits.BODY_BYTES) {
            (part.isMimeType("text/plain") ? plainParts : htmlParts).add(part);

        } else {
            try (InputStream content = part.getInputStream()) {
                files.add(new NamedFile(
                        UploadService.cleanFileName(clean(
                                name == null || name.isBlank()
                                        ? Messages.text("email.part", files.size())
                                        : MimeUtility.decodeText(name),
                                Limits.NAME)),
                        documentFiles.stage(content)));
            }
        }
    }

    /** The text of the plain parts, or of the HTML parts if the plain ones are blank. */
    private String body() throws MessagingException, IOException {
        StringJoiner plain = new StringJoiner("\n");
        for (Part part : plainParts) {
            plain.add(memoryLimit.readText(part));
        }
        String text = plain.toString();
        if (!text.isBlank()) {
            return text;
        }
        StringJoiner fromHtml = new StringJoiner("\n");
        for (Part part : htmlParts) {
            fromHtml.add(EmailText.ofHtml(memoryLimit.readText(part)));
        }
        return fromHtml.toString();
    }

    private static String names(Address @Nullable [] addresses) {
        return addresses == null
                ? ""
                : Arrays.stream(addresses)
                        .map(address ->
                                address instanceof InternetAddress known ? known.toUnicodeString() : address.toString())
                        .collect(Collectors.joining(", "));
    }

    /** The whole message is attached, so nothing is lost by shortening. */
    private static String clean(String text, int limit) {
        return text.length() <= limit
                ? text.replace('\0', ' ')
                : Input.shortened(text.replace('\0', ' '), limit / 2 - 1);
    }
}
