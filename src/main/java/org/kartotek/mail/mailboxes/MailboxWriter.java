package org.kartotek.mail.mailboxes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.mail.MailWriter;
import org.kartotek.mail.ReceivedMail;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.NewRecord;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;
import org.kartotek.store.InstallationSettings;
import org.kartotek.store.SecretCipher;
import org.kartotek.store.Sql;

/**
 * The writes of a mailbox's turn. A message's record and the note that it has been filed commit together, so a kill or a
 * second node cannot file it twice, or lose it.
 */
@ApplicationScoped
public class MailboxWriter {
    /** A mailbox as it was when its turn began. {@code secret} is empty if it cannot be decrypted. */
    public record Turn(
            long id,
            String key,
            String version,
            MailboxLogin login,
            Optional<String> secret,
            boolean hasReaders,
            UserLocale locale) {
        @Override
        public String toString() {
            return key;
        }
    }

    /** What a turn has to do: the messages after one, and some to try again. */
    public record Work(long lastUid, List<Long> again) {}

    /** The mailbox was changed or removed, or has lost its readers, during its turn. The next turn begins afresh. */
    public static final class Interrupted extends RuntimeException {}

    private static final Duration BETWEEN_CHECKS = Duration.ofMinutes(1);

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private MailboxRows rows;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    @Inject
    private RecordWriter records;

    @Inject
    private MailWriter mails;

    @Inject
    private Event<RecordEvent> events;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private Sql sql;

    @Reads
    @Transactional
    public List<Turn> due() {
        long lately = clock.now().minus(BETWEEN_CHECKS).toEpochMilli();
        return rows.all().stream()
                .filter(mailbox -> !mailbox.paused
                        && (mailbox.checkWanted || Objects.requireNonNullElse(mailbox.checkedAt, 0L) < lately))
                .map(mailbox -> new Turn(
                        mailbox.id,
                        mailbox.key,
                        mailbox.version(),
                        mailbox.login(),
                        SecretCipher.decrypt(mailbox.secret, mailbox.secretUse()),
                        hasReaders(mailbox),
                        settings.userLocale(Change.MAILBOX, Locale.ENGLISH)))
                .toList();
    }

    @Writes
    @Transactional
    public Work begin(Turn turn, long uidValidity) {
        StoredMailbox mailbox = current(turn);
        mailbox.problem = null;
        if (mailbox.uidValidity != uidValidity) {
            rows.startOver(mailbox, uidValidity);
        }
        return new Work(
                mailbox.lastUid,
                rows.setAside(mailbox).stream()
                        .filter(row -> row.triesLeft > 0)
                        .map(row -> row.uid)
                        .toList());
    }

    /** A message with the same bytes as one that was filed is the same message, moved or numbered anew. */
    @Writes
    @Transactional
    public void file(Turn turn, long uid, ReceivedMail mail) {
        StoredMailbox mailbox = current(turn);
        if (!hasReaders(mailbox)) {
            throw new Interrupted();
        }
        pass(mailbox, uid);
        String sha256 = mail.original().bytes().sha256();
        List<Object> same = List.of(sha256, mailbox.id, mailbox.unit);
        if (sql.queryLong(
                        "SELECT record_id FROM mailbox_filed WHERE sha256 = ? AND (mailbox_id = ? OR unit_key = ?)",
                        same)
                > 0) {
            return;
        }
        mailbox.filed++;
        RecordMetadata metadata = RecordMetadata.of("", RecordType.INBOUND, Status.OPEN, clock.today(), null)
                .with(mail.fields());
        NewRecord record =
                new NewRecord(mailbox.authority, metadata, mailbox.access(), Body.EMPTY, List.of(), null, null);
        long id = records.create(Change.MAILBOX, Action.RECORD_CREATED, List.of(record))
                .getFirst();
        mails.complete(Change.MAILBOX, new LogTarget(mailbox.authority, id, null, null), mail);
        sql.update("INSERT INTO mailbox_filed VALUES (?, ?, ?, ?)", List.of(id, mailbox.id, mailbox.unit, sha256));
        if (!isFromPortal(mail)) {
            events.fire(
                    new RecordEvent(RecordEvent.Kind.ALLOCATED, id, Party.unit(mailbox.unit), Change.MAILBOX, null));
        }
    }

    /** For a message that is no longer on the server. */
    @Writes
    @Transactional
    public void skip(Turn turn, long uid) {
        pass(current(turn), uid);
    }

    @Writes
    @Transactional
    public void setAside(Turn turn, ImapFolder.Listed message, SetAsideCause cause) {
        StoredMailbox mailbox = current(turn);
        mailbox.lastUid = Math.max(mailbox.lastUid, message.uid());
        findSetAside(mailbox, message.uid())
                .ifPresentOrElse(
                        row -> {
                            row.cause = cause;
                            row.triesLeft = cause.mayPass() ? row.triesLeft - 1 : 0;
                        },
                        () -> entities.persist(
                                new StoredSetAside(log.change().nextNumber("set aside"), mailbox.id, message, cause)));
    }

    @Writes
    @Transactional
    public void end(Turn turn, Optional<MailboxProblem> problem, boolean hasMore) {
        StoredMailbox mailbox = current(turn);
        mailbox.problem = problem.orElse(null);
        mailbox.checkedAt = log.change().at().toEpochMilli();
        mailbox.checkWanted = hasMore;
    }

    private StoredMailbox current(Turn turn) {
        StoredMailbox mailbox = entities.find(StoredMailbox.class, turn.id());
        if (mailbox == null || !mailbox.version().equals(turn.version())) {
            throw new Interrupted();
        }
        return mailbox;
    }

    private void pass(StoredMailbox mailbox, long uid) {
        findSetAside(mailbox, uid).ifPresent(entities::remove);
        mailbox.lastUid = Math.max(mailbox.lastUid, uid);
    }

    private Optional<StoredSetAside> findSetAside(StoredMailbox mailbox, long uid) {
        return rows.setAside(mailbox).stream().filter(row -> row.uid == uid).findFirst();
    }

    private boolean hasReaders(StoredMailbox mailbox) {
        try {
            mailbox.checkHasReaders(organisations.current());
            return true;
        } catch (Refusal nobody) {
            return false;
        }
    }

    /** A notice about such a mail could come to this mailbox too, and so on without end. */
    private static boolean isFromPortal(ReceivedMail mail) {
        return InstallationSettings.variable("KARTOTEK_MAIL_FROM")
                .map(sender -> sender.replaceAll(".*<|>.*", "").toLowerCase(Locale.ROOT))
                .filter(mail.parsed().envelope().from().toLowerCase(Locale.ROOT)::contains)
                .isPresent();
    }
}
