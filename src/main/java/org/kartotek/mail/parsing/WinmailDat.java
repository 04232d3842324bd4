package org.kartotek.mail.parsing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.hmef.attribute.MAPIAttribute;
import org.apache.poi.hmef.attribute.MAPIRtfAttribute;
import org.apache.poi.hmef.attribute.TNEFAttribute;
import org.apache.poi.hmef.attribute.TNEFMAPIAttribute;
import org.apache.poi.hmef.attribute.TNEFProperty;
import org.apache.poi.hsmf.datatypes.MAPIProperty;
import org.apache.poi.hsmf.datatypes.Types;
import org.kartotek.common.Limits;

/** Unpacks the TNEF file in which Outlook may send a mail's body and attachments. POI reads its attributes, one at a time, so that damage costs only what follows it. */
final class WinmailDat {
    private static final int HEADER_BYTES = 6;
    /** An embedded object begins with the id of its interface. */
    private static final int INTERFACE_ID_BYTES = 16;

    /** The attributes of the message, or of one attachment. */
    private final class Attributes {
        final Map<Integer, byte[]> own = new HashMap<>();
        final Map<Integer, MAPIAttribute> mapi = new HashMap<>();

        void add(TNEFAttribute attribute) {
            own.put(attribute.getProperty().id, attribute.getData());
            if (attribute instanceof TNEFMAPIAttribute list) {
                list.getMAPIAttributes().forEach(property -> mapi.putIfAbsent(property.getProperty().id, property));
            }
        }

        String text(MAPIProperty property) {
            MAPIAttribute found = mapi.get(property.id);
            if (found == null) {
                return "";
            }
            return decode(found.getData(), found.getType() == Types.UNICODE_STRING.getId() ? "UTF-16LE" : codePage());
        }

        String text(MAPIProperty preferred, TNEFProperty older) {
            String text = text(preferred);
            return text.isEmpty() ? decode(own.getOrDefault(older.id, new byte[0]), codePage()) : text;
        }
    }

    static {
        // The heap of the worker is the limit.
        TNEFAttribute.setMaxRecordLength(Limits.EMAIL_HEAP_MEBIBYTES / 4 * (int) Limits.MEBIBYTE);
        MAPIAttribute.setMaxRecordLength(TNEFAttribute.getMaxRecordLength());
    }

    private final MailContent content;
    private final Attributes message = new Attributes();

    WinmailDat(MailContent content) {
        this.content = content;
    }

    /** Is empty, with a warning, if not all of it could be read. The file itself must then be kept. */
    Optional<List<BodyText>> unpack(Path file) throws IOException {
        Attributes attachment = new Attributes();
        boolean isWhole = true;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(HEADER_BYTES);
            for (int level = in.read();
                    level == TNEFProperty.LEVEL_MESSAGE || level == TNEFProperty.LEVEL_ATTACHMENT;
                    level = in.read()) {
                TNEFAttribute attribute = TNEFAttribute.create(in);
                if (attribute.getProperty().id == TNEFProperty.ID_ATTACHRENDERDATA.id) {
                    attach(attachment);
                    attachment = new Attributes();
                }
                (level == TNEFProperty.LEVEL_MESSAGE ? message : attachment).add(attribute);
            }
        } catch (RefusedMail pastLimit) {
            throw pastLimit;
        } catch (IOException | RuntimeException damaged) {
            content.warn(MailWarning.NOT_UNPACKED);
            isWhole = false;
        }
        attach(attachment);
        return isWhole ? Optional.of(body()) : Optional.empty();
    }

    private List<BodyText> body() {
        MAPIAttribute html = message.mapi.get(MAPIProperty.BODY_HTML.id);
        return new OutlookBody(
                        content,
                        html == null || html.getType() != Types.BINARY.getId()
                                ? message.text(MAPIProperty.BODY_HTML)
                                : decode(html.getData(), charsetOfHtml(html.getData())),
                        message.mapi.get(MAPIProperty.RTF_COMPRESSED.id) instanceof MAPIRtfAttribute rtf
                                ? rtf.getRawData()
                                : new byte[0],
                        message.text(MAPIProperty.BODY, TNEFProperty.ID_BODY))
                .texts();
    }

    private void attach(Attributes attachment) throws IOException {
        byte[] bytes = attachment.own.get(TNEFProperty.ID_ATTACHDATA.id);
        MAPIAttribute object = attachment.mapi.get(MAPIProperty.ATTACH_DATA.id);
        String type = attachment.text(MAPIProperty.ATTACH_MIME_TAG).toLowerCase(Locale.ROOT);
        if (object != null) {
            byte[] data = object.getData();
            boolean isEmbedded = object.getType() == Types.DIRECTORY.getId() && data.length > INTERFACE_ID_BYTES;
            bytes = isEmbedded ? Arrays.copyOfRange(data, INTERFACE_ID_BYTES, data.length) : data;
            type = isEmbedded
                            && HexFormat.of()
                                    .formatHex(bytes, 0, Math.min(4, bytes.length))
                                    .equals("789f3e22")
                    ? "application/ms-tnef"
                    : type;
        }
        if (bytes != null) {
            String name = attachment.text(MAPIProperty.ATTACH_LONG_FILENAME, TNEFProperty.ID_ATTACHTITLE);
            content.attach(
                    content.store(bytes),
                    name.isEmpty() ? attachment.text(MAPIProperty.DISPLAY_NAME) : name,
                    type,
                    attachment.text(MAPIProperty.ATTACH_CONTENT_ID));
        }
    }

    private String charsetOfHtml(byte[] html) {
        MAPIAttribute given = message.mapi.get(MAPIProperty.INTERNET_CPID.id);
        return given == null ? MimeMail.charsetOfHtml(html) : OutlookMail.charsetOf(number(given.getData()));
    }

    private String codePage() {
        return OutlookMail.charsetOf(number(message.own.getOrDefault(TNEFProperty.ID_OEMCODEPAGE.id, new byte[0])));
    }

    private String decode(byte[] bytes, String charset) {
        return new TextDecoder(content).decode(bytes, charset).replace("\0", "");
    }

    private static int number(byte[] bytes) {
        return ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }
}
