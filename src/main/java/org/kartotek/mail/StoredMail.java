package org.kartotek.mail;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Sha256;
import org.kartotek.mail.parsing.MailWarning;
import org.kartotek.mail.parsing.ParsedMail;

/** What is kept of a mail beside its record: its place in a thread, and its warnings. Ids are kept as hashes, which have one length. */
@Entity
@Table(name = "record_mail")
public class StoredMail {
    private static final Pattern ID = Pattern.compile("<([^<>\\s]+)>");
    private static final int MOST_PARENTS = 20;

    @Id
    @Column(name = "record_id")
    private long recordId;

    @Column(name = "message_key")
    private @Nullable String messageKey;

    @Column(name = "parent_keys")
    private String parentKeys;

    private String warnings;

    protected StoredMail() {}

    StoredMail(long recordId, ParsedMail mail) {
        this.recordId = recordId;
        this.messageKey = keys(mail.envelope().messageId()).stream().findFirst().orElse(null);
        this.parentKeys = keys(mail.envelope().references()).reversed().stream()
                .distinct()
                .limit(MOST_PARENTS)
                .collect(Collectors.joining(" "));
        this.warnings = mail.warnings().stream().map(MailWarning::name).collect(Collectors.joining(" "));
    }

    /** For a record that has been sent as the mail with that Message-ID. */
    StoredMail(long recordId, String messageId) {
        this.recordId = recordId;
        this.messageKey = keys(messageId).getFirst();
        this.parentKeys = "";
        this.warnings = "";
    }

    /** The mails that this one follows, the nearest first. */
    List<String> parentKeys() {
        return words(parentKeys).toList();
    }

    List<MailWarning> warnings() {
        return words(warnings).map(MailWarning::valueOf).toList();
    }

    private static List<String> keys(String header) {
        String bracketed = header.contains("<") ? header : "<" + header.strip() + ">";
        return ID.matcher(bracketed).results().map(id -> Sha256.of(id.group(1))).toList();
    }

    private static Stream<String> words(String text) {
        return Arrays.stream(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }
}
