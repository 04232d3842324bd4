package org.kartotek.mail.parsing;

import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.hsmf.MAPIMessage;
import org.apache.poi.hsmf.datatypes.AttachmentChunks;
import org.apache.poi.hsmf.datatypes.ByteChunk;
import org.apache.poi.hsmf.datatypes.Chunk;
import org.apache.poi.hsmf.datatypes.ChunkGroupWithProperties;
import org.apache.poi.hsmf.datatypes.Chunks;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.apache.poi.hsmf.datatypes.PropertyValue;
import org.apache.poi.hsmf.datatypes.RecipientChunks;
import org.apache.poi.hsmf.datatypes.StringChunk;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.util.CodePageUtil;
import org.jspecify.annotations.Nullable;

/** Reads Outlook's .msg file with POI. */
final class OutlookMail {
    // The ids of properties that POI has no names for, and the kinds of recipient.
    private static final int SENDER_SMTP_ADDRESS = 0x5D01;
    private static final int REPRESENTED_SMTP_ADDRESS = 0x5D02;
    private static final int SENDING_ACCOUNT = 0x0E28;
    private static final int REFERENCES = 0x1039;
    private static final int IN_REPLY_TO = 0x1042;
    private static final int TO = 1;
    private static final int COPY = 2;
    private static final int BLIND_COPY = 3;

    private final MailContent content;

    OutlookMail(MailContent content) {
        this.content = content;
    }

    /** The name of a Windows code page, or empty. */
    static String charsetOf(int codePage) {
        try {
            return CodePageUtil.codepageToEncoding(codePage, true);
        } catch (UnsupportedEncodingException unknown) {
            return "";
        }
    }

    ParsedMail read(Path file) {
        try (POIFSFileSystem files = new POIFSFileSystem(file.toFile(), true)) {
            if (files.getRoot().getEntryNames().stream().noneMatch(name -> name.startsWith("__substg1.0_"))) {
                throw new RefusedMail(MailFault.NOT_MAIL);
            }
            MAPIMessage mail = new MAPIMessage(files);
            mail.setReturnNullOnMissingChunk(true);
            mail.guess7BitEncoding();
            List<BodyText> texts = new ArrayList<>();
            for (AttachmentChunks attachment : mail.getAttachmentFiles()) {
                content.countPart(1);
                texts.addAll(attach(attachment, mail, files));
            }
            return content.finish(envelope(mail), BodyText.areBlank(texts) ? body(mail.getMainChunks()) : texts);
        } catch (RefusedMail refused) {
            throw refused;
        } catch (IOException | RuntimeException damaged) {
            throw new RefusedMail(MailFault.NOT_MAIL);
        }
    }

    private ParsedMail.Envelope envelope(MAPIMessage mail) {
        Chunks main = mail.getMainChunks();
        Optional<Instant> sent = Stream.of(
                        MAPIProperty.CLIENT_SUBMIT_TIME, MAPIProperty.MESSAGE_DELIVERY_TIME, MAPIProperty.CREATION_TIME)
                .flatMap(property -> value(main, property, Calendar.class).stream())
                .map(Calendar::toInstant)
                .filter(MailDates::isLikely)
                .findFirst();
        String from = address(
                text(main, MAPIProperty.SENT_REPRESENTING_NAME.id, MAPIProperty.SENDER_NAME.id),
                text(main, REPRESENTED_SMTP_ADDRESS),
                text(main, MAPIProperty.SENT_REPRESENTING_EMAIL_ADDRESS.id),
                text(main, SENDER_SMTP_ADDRESS),
                text(main, MAPIProperty.SENDER_EMAIL_ADDRESS.id),
                sendingAccount(main));
        return new ParsedMail.Envelope(
                text(main, MAPIProperty.SUBJECT.id, MAPIProperty.CONVERSATION_TOPIC.id),
                from,
                recipients(mail, TO, MAPIProperty.DISPLAY_TO),
                recipients(mail, COPY, MAPIProperty.DISPLAY_CC),
                recipients(mail, BLIND_COPY, MAPIProperty.DISPLAY_BCC),
                sent.map(Instant::toEpochMilli).orElse(null),
                text(main, MAPIProperty.INTERNET_MESSAGE_ID.id),
                text(main, REFERENCES) + " " + text(main, IN_REPLY_TO),
                "");
    }

    /** A mail from Sent Items may have the sender's address only here, after the same path in Exchange's directory. */
    private static String sendingAccount(Chunks main) {
        List<String> account = List.of(text(main, SENDING_ACCOUNT).split("\u0001", -1));
        String path = text(main, MAPIProperty.SENT_REPRESENTING_EMAIL_ADDRESS.id, MAPIProperty.SENDER_EMAIL_ADDRESS.id);
        return account.stream().anyMatch(path::equalsIgnoreCase) ? account.getLast() : "";
    }

    private List<BodyText> body(Chunks main) {
        ByteChunk binary = main.getHtmlBodyChunkBinary();
        String html = binary == null
                ? text(main.getHtmlBodyChunkString())
                : new TextDecoder(content)
                        .decode(
                                binary.getValue(),
                                value(main, MAPIProperty.INTERNET_CPID, Integer.class)
                                        .map(OutlookMail::charsetOf)
                                        .orElseGet(() -> MimeMail.charsetOfHtml(binary.getValue())));
        ByteChunk rtf = main.getRtfBodyChunk();
        return new OutlookBody(content, html, rtf == null ? new byte[0] : rtf.getValue(), text(main.getTextBodyChunk()))
                .texts();
    }

    /** Outlook keeps all of a signed mail in one attachment, whose body is then returned. */
    private List<BodyText> attach(AttachmentChunks attachment, MAPIMessage mail, POIFSFileSystem files)
            throws IOException {
        if (attachment.getAttachmentDirectory() != null) {
            EmbeddedOutlookFile.attach(attachment, files.getRoot(), content);
            return List.of();
        }
        if (attachment.getAttachData() == null) {
            content.warn(MailWarning.NOT_UNPACKED);
            return List.of();
        }
        Path file = content.store(attachment.getAttachData().getValue());
        String kind = text(mail.getMainChunks().getMessageClass()).toLowerCase(Locale.ROOT);
        Optional<List<BodyText>> signed = Optional.empty();
        if (kind.endsWith("smime.multipartsigned")) {
            signed = new MimeMail(content).ofInnerMail(file, 1);
        } else if (kind.endsWith(".smime")) {
            signed = new MimeMail(content).ofSmime(file, 1);
        }
        if (signed.isEmpty()) {
            String name = Stream.of(
                            attachment.getAttachLongFileName(),
                            attachment.getAttachFileName(),
                            attachment.getAttachDisplayName())
                    .map(OutlookMail::text)
                    .filter(given -> !given.isBlank())
                    .findFirst()
                    .orElse("");
            content.attach(
                    file,
                    name,
                    text(attachment.getAttachMimeTag()).toLowerCase(Locale.ROOT),
                    text(attachment.getAttachContentId()),
                    text(attachment.getAttachContentLocation()));
        }
        return signed.orElse(List.of());
    }

    private static String recipients(MAPIMessage mail, int kind, MAPIProperty namesAlone) {
        String listed = Arrays.stream(mail.getRecipientDetailsChunks())
                // The high bits are flags.
                .filter(recipient -> (value(recipient, MAPIProperty.RECIPIENT_TYPE, Integer.class)
                                        .orElse(TO)
                                & 0xF)
                        == kind)
                .map(OutlookMail::address)
                .distinct()
                .collect(Collectors.joining(", "));
        return listed.isEmpty() ? text(mail.getMainChunks(), namesAlone.id) : listed;
    }

    private static String address(RecipientChunks recipient) {
        return address(
                Objects.toString(recipient.getRecipientName(), ""),
                text(recipient.getRecipientSMTPChunk()),
                text(recipient.getRecipientEmailChunk()));
    }

    /** Inside Exchange an address is a path in its directory, which tells a reader nothing. */
    private static String address(String name, String... addresses) {
        String address = Arrays.stream(addresses)
                .filter(given -> given.contains("@") && !given.startsWith("/"))
                .findFirst()
                .orElse("");
        String shown = name.replaceAll("^'|'$", "");
        if (shown.isBlank() || address.isEmpty() || shown.equalsIgnoreCase(address)) {
            return address.isEmpty() ? shown : address;
        }
        return shown + " <" + address + ">";
    }

    /** The first of the properties that has a text. */
    private static String text(Chunks chunks, int... ids) {
        return Arrays.stream(ids)
                .boxed()
                .flatMap(id -> Arrays.stream(chunks.getChunks()).filter(chunk -> chunk.getChunkId() == id))
                .map(OutlookMail::text)
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
    }

    static String text(@Nullable Chunk chunk) {
        return chunk instanceof StringChunk text
                ? Objects.toString(text.getValue(), "").replace("\0", "")
                : "";
    }

    private static <T> Optional<T> value(ChunkGroupWithProperties group, MAPIProperty property, Class<T> type) {
        return group.getProperties().getOrDefault(property, List.of()).stream()
                .map(PropertyValue::getValue)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
