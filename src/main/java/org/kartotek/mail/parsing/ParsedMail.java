package org.kartotek.mail.parsing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mail as a reader would see it.
 *
 * @param body plain text, or HTML in which an image's source is {@code cid:} and its place among the files
 */
public record ParsedMail(Envelope envelope, boolean isHtml, String body, List<File> files, List<MailWarning> warnings) {
    /** The worker writes the mail's files in the folder. */
    public record Request(String file, String folder) {}

    /** It has either a mail or a fault. */
    public record Answer(
            @Nullable ParsedMail mail, @Nullable MailFault fault) {}

    /**
     * Each is empty if the mail lacks it. Addresses are as they were written, however wrong.
     *
     * @param sentAt in milliseconds since 1970
     * @param references the ids of the mails that this one follows
     */
    public record Envelope(
            String subject,
            String from,
            String to,
            String copies,
            String blindCopies,
            @Nullable Long sentAt,
            String messageId,
            String references,
            String replyTo) {}

    /** {@code name} is empty if it has none. {@code extension} has its dot, and is what the name lacks. */
    public record File(String name, String extension, String stored) {}
}
