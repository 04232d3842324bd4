package org.kartotek.mail;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Input;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.NewDocument;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordType;

/**
 * A mail that has been parsed, with its files staged on disk. Closing throws away those that were not stored.
 *
 * @param attachments in the order of {@link ParsedMail#files}
 */
public record ReceivedMail(ParsedMail parsed, NewDocument original, List<NewDocument> attachments)
        implements AutoCloseable {
    String title() {
        String subject =
                clean(parsed.envelope().subject()).replaceAll("\\p{Cc}+", " ").strip();
        if (subject.isEmpty()) {
            String none = Messages.text("email.noSubject");
            return original.name().equals(none + ".eml") ? none : original.name();
        }
        return subject.length() <= Limits.TITLE ? subject : Input.shortened(subject, Limits.TITLE / 2 - 1);
    }

    /** The record's fields, apart from its text and access. */
    public RecordChange fields() {
        RecordChange fields = Command.empty(RecordChange.class)
                .with(RecordChange::title, title())
                .with(RecordChange::type, RecordType.INBOUND)
                .with(RecordChange::correspondents, NewCorrespondent.of(MailCorrespondents.of(parsed.envelope())));
        Long sentAt = parsed.envelope().sentAt();
        return sentAt == null
                ? fields
                : fields.with(
                        RecordChange::date,
                        LocalDate.ofInstant(
                                Instant.ofEpochMilli(sentAt),
                                UserLocale.current().zone()));
    }

    /** Without what no database or page can hold. */
    static String clean(String text) {
        return text.replaceAll("[\\x00\\p{Cs}]", " ");
    }

    @Override
    public void close() throws IOException {
        original.bytes().close();
        for (NewDocument attachment : attachments) {
            attachment.bytes().close();
        }
    }
}
