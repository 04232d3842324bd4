package org.kartotek.support;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mail as its recipient has it. */
public record ReceivedLetter(MimeMessage mail) {

    /** Waits for the server's first mail to that address. */
    public static ReceivedLetter awaitTo(GreenMail server, String address) {
        return new ReceivedLetter(await().atMost(Duration.ofMinutes(2))
                .until(() -> allTo(server, address), found -> !found.isEmpty())
                .getFirst());
    }

    /** By the mailbox that got them, whatever their headers say. */
    public static List<MimeMessage> allTo(GreenMail server, String address) {
        return server.findReceivedMessages(user -> user.getEmail().equals(address), any -> true)
                .toList();
    }

    /** Is null if the mail lacks it. */
    public String header(String name) throws MessagingException, IOException {
        String value = mail.getHeader(name, ", ");
        return value == null ? null : MimeUtility.decodeText(MimeUtility.unfold(value));
    }

    public String text() throws MessagingException, IOException {
        return ((Multipart) mail.getContent())
                .getBodyPart(0)
                .getContent()
                .toString()
                .replace("\r\n", "\n");
    }

    public Map<String, byte[]> files() throws MessagingException, IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Multipart parts = (Multipart) mail.getContent();
        for (int at = 1; at < parts.getCount(); at++) {
            files.put(
                    parts.getBodyPart(at).getFileName(),
                    parts.getBodyPart(at).getInputStream().readAllBytes());
        }
        return files;
    }
}
