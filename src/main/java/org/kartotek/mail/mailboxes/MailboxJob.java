package org.kartotek.mail.mailboxes;

import jakarta.annotation.PreDestroy;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.mail.MailReader;
import org.kartotek.mail.ReceivedMail;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.DocumentFiles;
import org.kartotek.store.TimerLock;

/** Files the new messages of each mailbox, on one node. */
@Singleton
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
// Payara gives a timer a transaction whatever the class's attribute says, and it would hold the write lock throughout.
@TransactionManagement(TransactionManagementType.BEAN)
public class MailboxJob {
    private static final Logger LOG = Logger.getLogger(MailboxJob.class.getName());
    /** After this long, a full mailbox lets the others have their turn. */
    private static final Duration LONGEST_TURN = Duration.ofSeconds(30);

    @Inject
    private MailboxWriter writer;

    @Inject
    private MailReader reader;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private BackgroundJobs jobs;

    private final AccessTokens tokens = new AccessTokens();
    private volatile boolean stopping;

    @Schedule(hour = "*", minute = "*", second = "*/3", persistent = false)
    public void run() {
        jobs.runOnOneNode("filing of mailboxes", lock -> {
            for (MailboxWriter.Turn turn : writer.due()) {
                UserLocale.Scope language = turn.locale().enter();
                try {
                    takeTurn(turn, lock);
                } catch (MailboxWriter.Interrupted changed) {
                    tokens.forget(turn.id());
                } finally {
                    language.close();
                }
            }
        });
    }

    @PreDestroy
    void stop() {
        stopping = true;
    }

    private void takeTurn(MailboxWriter.Turn turn, TimerLock lock) throws IOException {
        try (ImapFolder folder = open(turn)) {
            MailboxWriter.Work work = writer.begin(turn, folder.uidValidity());
            Instant end = Instant.now().plus(LONGEST_TURN);
            // New messages come first, so that those which keep failing hold up nothing.
            Iterator<Long> uids = Stream.concat(folder.uidsAfter(work.lastUid()).stream(), work.again().stream())
                    .iterator();
            while (uids.hasNext() && !stopping && Instant.now().isBefore(end) && folder.isOpen()) {
                take(turn, folder, uids.next(), lock);
            }
            jobs.write(lock, () -> writer.end(turn, Optional.empty(), uids.hasNext()));
        } catch (MailboxUnavailable | MessagingException failure) {
            MailboxProblem problem =
                    failure instanceof MailboxUnavailable known ? known.problem : MailboxProblem.UNREACHABLE;
            tokens.forget(turn.id());
            jobs.write(lock, () -> writer.end(turn, Optional.of(problem), false));
        }
    }

    private ImapFolder open(MailboxWriter.Turn turn) throws MailboxUnavailable, MessagingException {
        String secret = turn.secret().orElseThrow(() -> new MailboxUnavailable(MailboxProblem.SECRET));
        if (!turn.hasReaders()) {
            throw new MailboxUnavailable(MailboxProblem.NO_READERS);
        }
        boolean byToken = turn.login().signIn() == MailboxLogin.SignInMethod.OAUTH2;
        return ImapFolder.open(turn.login(), byToken ? tokens.get(turn.id(), turn.login(), secret) : secret);
    }

    private void take(MailboxWriter.Turn turn, ImapFolder folder, long uid, TimerLock lock)
            throws IOException, MessagingException {
        if (folder.lacks(uid)) {
            jobs.write(lock, () -> writer.skip(turn, uid));
            return;
        }
        Optional<SetAsideCause> cause = file(turn, folder, uid, lock);
        // A message that was interrupted by a stop is not at fault.
        if (cause.isPresent() && !stopping) {
            ImapFolder.Listed message = folder.describe(uid);
            jobs.write(lock, () -> writer.setAside(turn, message, cause.get()));
        }
    }

    /** Returns why the message was not filed, if it was not. */
    private Optional<SetAsideCause> file(MailboxWriter.Turn turn, ImapFolder folder, long uid, TimerLock lock)
            throws IOException {
        DocumentFiles.Staged original;
        try {
            original = documentFiles.stage(Limits.DOCUMENT_BYTES, out -> copy(folder, uid, out));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.TOO_LARGE) {
                throw refusal;
            }
            return Optional.of(SetAsideCause.SIZE);
        } catch (IOException notFetched) {
            return Optional.of(SetAsideCause.NOT_FETCHED);
        }
        try (ReceivedMail mail = reader.read(original, Optional.empty())) {
            jobs.write(lock, () -> writer.file(turn, uid, mail));
            return Optional.empty();
        } catch (MailReader.UnreadMail unread) {
            return Optional.of(SetAsideCause.of(unread.fault()));
        } catch (MailboxWriter.Interrupted changed) {
            throw changed;
        } catch (RuntimeException failure) {
            // If the database is what failed, setting the message aside fails too, and the next turn comes back to it.
            LOG.warning("Message " + uid + " of the mailbox " + turn.key() + " could not be stored: "
                    + ExceptionSummary.withoutMessages(failure));
            return Optional.of(SetAsideCause.NOT_STORED);
        }
    }

    private static void copy(ImapFolder folder, long uid, OutputStream out) throws IOException {
        try {
            folder.copy(uid, out);
        } catch (MessagingException e) {
            throw new IOException(e);
        }
    }
}
