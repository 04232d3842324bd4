package org.kartotek.mail.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.kartotek.common.Limits;
import org.kartotek.records.model.Body;

/** Collects the files and warnings of one mail, and holds its parsers to the limits. */
final class MailContent {
    /** An HTML parser makes objects for each tag. */
    private static final int COST_OF_A_TAG = 64;
    /** Leaves room for the sender and the recipients in the record's text. */
    private static final int LONGEST_BODY = Limits.TEXT * 4 / 5;

    private static final int SIGNATURE_BYTES = 64;

    private final Path folder;
    private final List<ParsedMail.File> files = new ArrayList<>();
    private final Map<String, Integer> filesByReference = new HashMap<>();
    private final Set<MailWarning> warnings = EnumSet.noneOf(MailWarning.class);
    private int stored;
    private int parts;
    private long headerBytes;
    private long textLeft = Limits.EMAIL_CHARACTERS;

    MailContent(Path folder) {
        this.folder = folder;
    }

    static byte[] beginning(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.copyOf(in.readNBytes(SIGNATURE_BYTES), SIGNATURE_BYTES);
        }
    }

    void warn(MailWarning warning) {
        warnings.add(warning);
    }

    void countPart(int depth) {
        if (depth > Limits.EMAIL_DEPTH) {
            throw new RefusedMail(MailFault.NESTING);
        }
        if (++parts > Limits.EMAIL_PARTS) {
            throw new RefusedMail(MailFault.PARTS);
        }
    }

    void countHeader(int bytes) {
        headerBytes += bytes;
        if (headerBytes > Limits.EMAIL_HEADER_BYTES) {
            throw new RefusedMail(MailFault.HEADERS);
        }
    }

    Path newFile() {
        return folder.resolve(Integer.toString(stored++));
    }

    Path store(byte[] bytes) throws IOException {
        return Files.write(newFile(), bytes);
    }

    /** {@code references} are what the body may call it: its content id or its address. Returns its place. */
    int attach(Path file, String name, String type, String... references) {
        if (files.size() >= Limits.EMAIL_PARTS) {
            throw new RefusedMail(MailFault.PARTS);
        }
        files.add(new ParsedMail.File(
                name,
                FileNames.missingExtension(name, type, file),
                file.getFileName().toString()));
        Stream.concat(Arrays.stream(references), Stream.of(name))
                .filter(reference -> !reference.isBlank())
                .forEach(reference -> filesByReference.putIfAbsent(referenceKey(reference), files.size() - 1));
        return files.size() - 1;
    }

    /** The place of the file that an image's source names. */
    Optional<Integer> find(String source) {
        return Optional.ofNullable(filesByReference.get(referenceKey(source)));
    }

    /** Whether the portal shows that file in a page. */
    boolean isPlainImage(int place) {
        try {
            FileMagic kind =
                    FileMagic.valueOf(beginning(folder.resolve(files.get(place).stored())));
            return kind == FileMagic.PNG || kind == FileMagic.JPEG || kind == FileMagic.GIF;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] readText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(textLeft > 0 ? (int) Limits.BODY_BYTES : 1);
        }
    }

    /** As much of the text as the limit for the whole mail allows. */
    BodyText text(boolean isHtml, String text) {
        int end = 0;
        for (; end < text.length() && textLeft > 0; end++) {
            textLeft -= isHtml && text.charAt(end) == '<' ? COST_OF_A_TAG : 1;
        }
        if (end < text.length()) {
            warn(MailWarning.SHORTENED);
        }
        return new BodyText(isHtml, text.substring(0, end).replaceAll("\r\n?", "\n"));
    }

    ParsedMail finish(ParsedMail.Envelope envelope, List<BodyText> texts) {
        boolean isHtml = texts.stream().anyMatch(BodyText::isHtml);
        String body = isHtml
                ? texts.stream().map(new MailHtml(this)::of).collect(Collectors.joining())
                : texts.stream()
                        .map(BodyText::content)
                        .collect(Collectors.joining("\n"))
                        .strip();
        if (isHtml && (body.length() > LONGEST_BODY || warnings.contains(MailWarning.SHORTENED))) {
            body = new Body(true, body).text();
            isHtml = false;
            warn(MailWarning.SHORTENED);
        }
        if (body.length() > LONGEST_BODY || warnings.contains(MailWarning.SHORTENED)) {
            body = body.substring(0, Math.min(body.length(), LONGEST_BODY)) + "…";
            warn(MailWarning.SHORTENED);
        }
        if (body.contains("-----BEGIN PGP MESSAGE-----")) {
            warn(MailWarning.ENCRYPTED);
        }
        if (envelope.sentAt() == null) {
            warn(MailWarning.DATE);
        }
        return new ParsedMail(envelope, isHtml, body, files, List.copyOf(warnings));
    }

    private static String referenceKey(String reference) {
        return reference
                .strip()
                .replaceAll("(?i)^cid:|[<>]", "")
                .replace("%40", "@")
                .toLowerCase(Locale.ROOT);
    }
}
