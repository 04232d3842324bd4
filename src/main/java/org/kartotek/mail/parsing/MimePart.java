package org.kartotek.mail.parsing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.codec.Base64InputStream;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.io.MaxLineLimitException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.kartotek.common.Limits;

/**
 * A part of a MIME mail, as Mime4j finds it.
 *
 * @param file its decoded content, or for a multipart what comes before the first of its parts
 */
record MimePart(MimeHeaders headers, int depth, Path file, List<MimePart> parts) {
    /** {@link MailContent} holds the limits, for all the levels of a signed mail together. */
    private static final MimeConfig LENIENT = MimeConfig.custom()
            .setMaxLineLen((int) Limits.EMAIL_HEADER_BYTES)
            .setMaxHeaderLen((int) Limits.EMAIL_HEADER_BYTES)
            .setMaxHeaderCount(-1)
            .setMaxTotalHeaderCount(-1)
            .setMaxTotalHeaderLen(-1)
            .setMaxPartCount(-1)
            .setMaxNestingDepth(-1)
            .setMaxContentLen(-1)
            .build();

    /** An attached mail stays one part. */
    static MimePart read(Path mail, int depth, MailContent content) throws IOException {
        Deque<MimePart> open = new ArrayDeque<>();
        List<MimePart> top = new ArrayList<>();
        try (InputStream in = MailBytes.open(mail)) {
            MimeTokenStream tokens = tokens(in, new MimeHeaders(content, "text/plain"));
            for (EntityState state = tokens.getState(); state != EntityState.T_END_OF_STREAM; state = tokens.next()) {
                if (state == EntityState.T_START_MULTIPART || state == EntityState.T_BODY) {
                    MimePart part = begin((MimeHeaders) tokens.getBodyDescriptor(), depth + open.size(), content);
                    (open.isEmpty() ? top : open.getLast().parts).add(part);
                    if (!top.getFirst().headers.areOfAMail()) {
                        throw new RefusedMail(MailFault.NOT_MAIL);
                    }
                    open.addLast(part);
                }
                if (state == EntityState.T_BODY || state == EntityState.T_PREAMBLE) {
                    Files.copy(
                            decoded(tokens, open.getLast().headers),
                            open.getLast().file,
                            StandardCopyOption.REPLACE_EXISTING);
                }
                if (state == EntityState.T_BODY || state == EntityState.T_END_MULTIPART) {
                    open.removeLast();
                }
            }
        } catch (MimeException | MimeIOException | MaxLineLimitException tooLong) {
            throw new RefusedMail(MailBytes.beginsWithHeader(mail) ? MailFault.HEADERS : MailFault.NOT_MAIL);
        }
        return top.stream().findFirst().orElseThrow(() -> new RefusedMail(MailFault.NOT_MAIL));
    }

    /** As many of a mail's own headers as can be read. */
    static MimeHeaders headersOf(Path mail, MailContent content) throws IOException {
        MimeHeaders headers = new MimeHeaders(content, "text/plain");
        try (InputStream in = MailBytes.open(mail)) {
            MimeTokenStream tokens = tokens(in, headers);
            EntityState state = tokens.getState();
            while (state != EntityState.T_END_HEADER && state != EntityState.T_END_OF_STREAM) {
                state = tokens.next();
            }
            return headers;
        } catch (MimeException | MimeIOException | MaxLineLimitException tooLong) {
            return headers;
        }
    }

    String type() {
        return headers.getMimeType();
    }

    /** This part and all that are in it. */
    Stream<MimePart> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(MimePart::all));
    }

    /** Mime4j drops the last bytes of Base64 that lacks its padding. */
    private static InputStream decoded(MimeTokenStream tokens, MimeHeaders headers) {
        if (tokens.getState() != EntityState.T_BODY
                || !headers.getTransferEncoding().equals("base64")) {
            return tokens.getDecodedInputStream();
        }
        InputStream padding = new ByteArrayInputStream("==".getBytes(StandardCharsets.US_ASCII));
        return new Base64InputStream(
                new SequenceInputStream(CloseShieldInputStream.wrap(tokens.getInputStream()), padding),
                DecodeMonitor.SILENT);
    }

    private static MimePart begin(MimeHeaders headers, int depth, MailContent content) throws IOException {
        content.countPart(depth);
        return new MimePart(headers, depth, content.store(new byte[0]), new ArrayList<>());
    }

    private static MimeTokenStream tokens(InputStream in, MimeHeaders headers) {
        MimeTokenStream tokens = new MimeTokenStream(LENIENT, DecodeMonitor.SILENT, headers);
        tokens.setRecursionMode(RecursionMode.M_NO_RECURSE);
        tokens.parse(in);
        return tokens;
    }
}
