package org.kartotek.mail.parsing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.hmef.HMEFMessage;

/** Sorts the parts of a MIME mail into its body and its files. */
final class MimeMail {
    /** Mail programs show these as text. */
    private static final Set<String> PLAIN = Set.of(
            "text/plain",
            "text/enriched",
            "text/richtext",
            "text/rfc822-headers",
            "message/delivery-status",
            "message/disposition-notification",
            "message/feedback-report");

    private static final Pattern META_CHARSET = Pattern.compile("(?i)<meta[^>]{0,200}charset\\s*=\\s*[\"']?([\\w-]+)");

    private final MailContent content;
    private final TextDecoder decoder;
    private HeaderText headerText;

    MimeMail(MailContent content) {
        this.content = content;
        this.decoder = new TextDecoder(content);
        this.headerText = new HeaderText(decoder, "");
    }

    ParsedMail read(Path file) throws IOException {
        MimePart mail = MimePart.read(file, 0, content);
        headerText = new HeaderText(
                decoder,
                mail.all()
                        .map(part -> part.headers().getCharset())
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(""));
        MimeHeaders headers = mail.headers();
        Optional<Instant> sent = MailDates.parse(headers.raw("date"));
        ParsedMail.Envelope envelope = new ParsedMail.Envelope(
                headerText.decode(headers.raw("subject")),
                headerText.decode(headers.raw(headers.raw("from").isEmpty() ? "sender" : "from")),
                headerText.decode(headers.raw("to")),
                headerText.decode(headers.raw("cc")),
                headerText.decode(headers.raw("bcc")),
                sent.or(() -> MailDates.parse(headers.raw("received").replaceFirst("^.*;", "")))
                        .map(Instant::toEpochMilli)
                        .orElse(null),
                headers.raw("message-id"),
                headers.raw("references") + " " + headers.raw("in-reply-to"),
                headerText.decode(headers.raw("reply-to")));
        return content.finish(envelope, body(mail));
    }

    /** The text that the part adds to the body. Its files are attached on the way. */
    List<BodyText> body(MimePart part) throws IOException {
        if (part.type().startsWith("multipart/")) {
            return ofMultipart(part);
        }
        if (part.headers().getTransferEncoding().contains("uue")) {
            Files.write(
                    part.file(),
                    PlainText.uudecode(new String(content.readText(part.file()), StandardCharsets.ISO_8859_1)));
        }
        HeaderValue disposition = part.headers().value("content-disposition");
        String name = Optional.of(disposition.text("filename", headerText))
                .filter(given -> !given.isEmpty())
                .orElseGet(() -> part.headers().value("content-type").text("name", headerText));
        boolean isText = PLAIN.contains(part.type()) || part.type().equals("text/html");
        boolean isBody = isText && !disposition.value().equals("attachment") && (name.isEmpty() || part.depth() == 0);
        if (isBody && name.isEmpty()) {
            return List.of(text(part));
        }
        Optional<List<BodyText>> unpacked = unpack(part, name);
        if (unpacked.isPresent()) {
            return unpacked.get();
        }
        int place = content.attach(
                part.file(),
                name.isEmpty() ? nameByContent(part) : name,
                part.type(),
                part.headers().raw("content-id"),
                part.headers().raw("content-location"));
        if (isBody) {
            return List.of(text(part));
        }
        boolean isShown = disposition.value().equals("inline")
                && part.headers().raw("content-id").isEmpty()
                && content.isPlainImage(place);
        return isShown ? List.of(MailHtml.image(place)) : List.of();
    }

    private List<BodyText> ofMultipart(MimePart multipart) throws IOException {
        if (multipart.parts().isEmpty()) {
            content.warn(MailWarning.DAMAGED);
            return List.of(text(multipart));
        }
        if (multipart.type().equals("multipart/signed")) {
            content.warn(MailWarning.SIGNED);
        } else if (multipart.type().equals("multipart/encrypted")) {
            content.warn(MailWarning.ENCRYPTED);
        }
        boolean isChoice = multipart.type().equals("multipart/alternative");
        List<BodyText> texts = new ArrayList<>();
        for (MimePart part : multipart.parts()) {
            boolean isWrapping = !part.equals(multipart.parts().getFirst())
                    && multipart.type().equals("multipart/signed")
                    && part.type().endsWith("-signature");
            List<BodyText> ofPart = isWrapping ? List.of() : body(part);
            if (part.type().endsWith("ms-tnef")) {
                // Outlook sends its body once more as plain text, for other mail programs.
                texts.removeIf(earlier -> ofPart.stream().anyMatch(earlier::beginsAs));
            }
            if (!isChoice || part.type().startsWith("image/")) {
                texts.addAll(ofPart);
            } else if (isBetter(ofPart, texts)) {
                texts = new ArrayList<>(ofPart);
            }
        }
        return texts;
    }

    /** HTML has what plain text lacks, but either may be blank. A second plain text is a gateway's footer. */
    private static boolean isBetter(List<BodyText> later, List<BodyText> earlier) {
        return !BodyText.areBlank(later)
                && (BodyText.areBlank(earlier) || later.stream().anyMatch(BodyText::isHtml));
    }

    private BodyText text(MimePart part) throws IOException {
        byte[] bytes = content.readText(part.file());
        String charset = part.headers().getCharset();
        if (!part.type().equals("text/html")) {
            return content.text(
                    false,
                    PlainText.of(decoder.decode(bytes, charset), part.headers().value("content-type"), content));
        }
        return content.text(true, decoder.decode(bytes, charset.isEmpty() ? charsetOfHtml(bytes) : charset));
    }

    static String charsetOfHtml(byte[] html) {
        Matcher meta =
                META_CHARSET.matcher(new String(html, 0, Math.min(html.length, 4_096), StandardCharsets.ISO_8859_1));
        // A page that could be read this far is not in UTF-16, whatever it says.
        return meta.find() && !meta.group(1).matches("(?i)utf-?16|unicode") ? meta.group(1) : "";
    }

    /** Opens S/MIME and winmail.dat. What cannot be opened stays a file. */
    private Optional<List<BodyText>> unpack(MimePart part, String name) throws IOException {
        if (name.equalsIgnoreCase("smime.p7m")
                || (part.type().endsWith("pkcs7-mime") && (name.isEmpty() || part.depth() == 0))) {
            return ofSmime(part.file(), part.depth());
        }
        int signature = ByteBuffer.wrap(MailContent.beginning(part.file()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        return signature == HMEFMessage.HEADER_SIGNATURE
                ? new WinmailDat(content).unpack(part.file())
                : Optional.empty();
    }

    Optional<List<BodyText>> ofSmime(Path file, int depth) throws IOException {
        Optional<Path> inner = Smime.open(file, content);
        return inner.isEmpty() ? Optional.empty() : ofInnerMail(inner.get(), depth + 1);
    }

    Optional<List<BodyText>> ofInnerMail(Path file, int depth) throws IOException {
        if (!MimePart.headersOf(file, content).areOfAMail()) {
            content.warn(MailWarning.NOT_UNPACKED);
            return Optional.empty();
        }
        return Optional.of(body(MimePart.read(file, depth, content)));
    }

    private String nameByContent(MimePart part) throws IOException {
        return switch (part.type()) {
            case "message/rfc822", "message/global" ->
                FileNames.ofSubject(headerText.decode(
                        MimePart.headersOf(part.file(), content).raw("subject")));
            case "text/calendar" ->
                FileNames.ofInvitation(decoder.decode(
                        content.readText(part.file()), part.headers().getCharset()));
            default -> part.headers().raw("content-location").replaceAll("^.*[/\\\\]|\\?.*", "");
        };
    }
}
