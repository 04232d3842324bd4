package org.kartotek.sending;

import jakarta.activation.DataHandler;
import jakarta.activation.FileDataSource;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentDisposition;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.ParameterList;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.io.OutputStream;
import java.net.IDN;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.inbox.SmtpServer;
import org.kartotek.letters.Letter;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.NewCorrespondent;

/** Writes a letter as an e-mail: its text, the PDF, and the attachments. */
final class MailComposer {

    /** An attachment, and the file that holds its bytes. */
    record Attached(String name, Path file) {}

    /** Only ids of this form are repeated, since the mail that is answered came from outside. */
    private static final Pattern MESSAGE_ID = Pattern.compile("<[!-;=?-~]{1,250}>");

    private static final int MOST_REFERENCES = 20;
    private static final int LONGEST_SUBJECT = 250;
    private static final String CHARSET = "UTF-8";

    private MailComposer() {}

    /** With its domain in ASCII. It is empty if the part before the @ is not, since few servers take such an address. */
    static Optional<String> asciiAddress(String email) {
        int at = email.lastIndexOf('@');
        try {
            String address = email.substring(0, at + 1) + IDN.toASCII(email.substring(at + 1), IDN.ALLOW_UNASSIGNED);
            return Optional.of(address).filter(TextFolding::isAscii).filter(NewCorrespondent::isEmail);
        } catch (IllegalArgumentException noDomain) {
            return Optional.empty();
        }
    }

    static String newMessageId() {
        return "<" + UUID.randomUUID() + "@" + SmtpServer.sender().replaceAll(".*@|[^\\w.-]", "") + ">";
    }

    /** {@code pdf} is empty if only the attachments go. {@code answered} is the mail whose thread this one joins. */
    static void write(
            Letter letter,
            byte[] pdf,
            List<Attached> files,
            String messageId,
            Optional<ParsedMail.Envelope> answered,
            OutputStream out)
            throws IOException {
        try {
            MimeMessage mail = new MimeMessage(Session.getInstance(new Properties())) {
                @Override
                protected void updateMessageID() throws MessagingException {
                    setHeader("Message-ID", messageId);
                }
            };
            InternetAddress from = new InternetAddress(SmtpServer.sender());
            mail.setFrom(new InternetAddress(
                    from.getAddress(),
                    Objects.requireNonNullElse(
                            from.getPersonal(),
                            NewCorrespondent.oneLine(letter.values().getOrDefault("authority.name", ""))),
                    CHARSET));
            for (Correspondent one : letter.addressees()) {
                mail.addRecipient(
                        one.role() == CorrespondentRole.COPY ? Message.RecipientType.CC : Message.RecipientType.TO,
                        address(one));
            }
            Optional<String> replyTo = asciiAddress(letter.letterhead().replyTo());
            if (replyTo.isPresent()) {
                mail.setHeader("Reply-To", replyTo.get());
            }
            mail.setSubject(Input.shortened(NewCorrespondent.oneLine(letter.title()), LONGEST_SUBJECT), CHARSET);
            if (answered.isPresent()) {
                joinThread(mail, answered.get());
            }
            mail.setContent(content(letter, pdf, files));
            mail.writeTo(out);
        } catch (MessagingException e) {
            throw new IOException("A mail could not be written: " + ExceptionSummary.withoutMessages(e));
        }
    }

    private static InternetAddress address(Correspondent one) throws IOException {
        String address = asciiAddress(one.email()).orElseThrow();
        return new InternetAddress(address, one.name().equals(one.email()) ? null : one.name(), CHARSET);
    }

    private static void joinThread(MimeMessage mail, ParsedMail.Envelope answered) throws MessagingException {
        String own = answered.messageId().strip();
        List<String> parent = ids(own.contains("<") ? own : "<" + own + ">");
        if (!parent.isEmpty()) {
            List<String> earlier = ids(answered.references());
            List<String> references =
                    new ArrayList<>(earlier.subList(Math.max(0, earlier.size() - MOST_REFERENCES), earlier.size()));
            references.remove(parent.getFirst());
            references.add(parent.getFirst());
            mail.setHeader("In-Reply-To", parent.getFirst());
            mail.setHeader("References", String.join("\r\n ", references));
        }
    }

    private static List<String> ids(String header) {
        return MESSAGE_ID
                .matcher(header)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private static MimeMultipart content(Letter letter, byte[] pdf, List<Attached> files) throws MessagingException {
        MimeMultipart parts = new MimeMultipart();
        MimeBodyPart text = new MimeBodyPart();
        text.setText(letter.body().textWithMarks(), CHARSET);
        text.setHeader("Content-Transfer-Encoding", "quoted-printable");
        parts.addBodyPart(text);
        if (pdf.length > 0) {
            parts.addBodyPart(attachment(
                    letter.fileName(".pdf"), new DataHandler(new ByteArrayDataSource(pdf, "application/pdf"))));
        }
        for (Attached file : files) {
            parts.addBodyPart(attachment(
                    file.name(), new DataHandler(new FileDataSource(file.file().toFile()))));
        }
        return parts;
    }

    /** Base64 keeps every byte as it is, and a part that is typed as a mail may not use it. */
    private static MimeBodyPart attachment(String name, DataHandler bytes) throws MessagingException {
        String type =
                URLConnection.guessContentTypeFromName("file" + name.substring(Math.max(0, name.lastIndexOf('.'))));
        ParameterList parameters = new ParameterList();
        parameters.set("filename", NewCorrespondent.oneLine(name), CHARSET);
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(bytes);
        part.setHeader(
                "Content-Type",
                type == null || type.startsWith("message/") || type.startsWith("text/")
                        ? "application/octet-stream"
                        : type);
        part.setHeader("Content-Disposition", new ContentDisposition("attachment", parameters).toString());
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }
}
