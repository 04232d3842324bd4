package org.kartotek.sending;

import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.mail.Address;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.logging.Logger;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.inbox.SmtpServer;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.TimerLock;

/**
 * Hands the queued mails to the mail server, on one node at a time. A server delivers nothing before it has the line that ends
 * the mail, so a mail is marked as being sent just before that line. After a crash, one without the mark is sent again, and
 * for one with it the sender decides.
 */
@Singleton
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
@TransactionManagement(TransactionManagementType.BEAN)
public class DispatchJob {

    private static final Logger LOG = Logger.getLogger(DispatchJob.class.getName());

    /** A server may scan a mail before it answers, and giving up early would leave the outcome unknown. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Inject
    private DispatchQueue queue;

    @Inject
    private BackgroundJobs jobs;

    /** Sends the stored bytes as they are, so that the copy is exactly what left. */
    private final class QueuedLetter extends MimeMessage {
        private final DispatchQueue.Due due;
        private final TimerLock lock;
        private boolean isMarked;

        QueuedLetter(Session session, DispatchQueue.Due due, TimerLock lock) throws MessagingException {
            super(session);
            this.due = due;
            this.lock = lock;
            setFrom(SmtpServer.sender());
        }

        /** After an IOException the transport drops the connection without ending the mail. */
        @Override
        public void writeTo(OutputStream out, String[] ignoredHeaders) throws IOException {
            Files.copy(due.mail(), out);
            try {
                jobs.write(lock, () -> queue.markAsSending(due.id()));
            } catch (RuntimeException notMarked) {
                throw new IOException(notMarked);
            }
            isMarked = true;
        }
    }

    @Schedule(hour = "*", minute = "*", second = "*/2", persistent = false)
    public void run() {
        if (SmtpServer.isConfigured()) {
            jobs.runOnOneNode("sending of letters", this::sendDue);
        }
    }

    private void sendDue(TimerLock lock) {
        boolean isUnreachable = false;
        for (DispatchQueue.Due due : queue.findDue()) {
            // This node has the lock, so no other is still sending a mail that is marked.
            MailAttempt attempt = due.wasInterrupted()
                    ? MailAttempt.INTERRUPTED
                    : isUnreachable ? MailAttempt.UNREACHABLE : send(due, lock);
            isUnreachable |= attempt.equals(MailAttempt.UNREACHABLE);
            jobs.write(lock, () -> queue.noteAttempt(due.id(), attempt));
        }
    }

    private MailAttempt send(DispatchQueue.Due due, TimerLock lock) {
        Session session = SmtpServer.session(PATIENCE);
        QueuedLetter mail = null;
        boolean isSent = false;
        try (Transport transport = SmtpServer.connect(session)) {
            mail = new QueuedLetter(session, due, lock);
            Address[] addresses = new Address[due.addresses().size()];
            for (int at = 0; at < addresses.length; at++) {
                InternetAddress address = new InternetAddress();
                address.setAddress(due.addresses().get(at));
                addresses[at] = address;
            }
            transport.sendMessage(mail, addresses);
            isSent = true;
        } catch (MessagingException failure) {
            if (!isSent) {
                // Once a recipient has been named, the server's answer may quote them.
                LOG.warning("Dispatch " + due.id() + " was not sent: "
                        + (mail == null
                                ? ExceptionSummary.withMessages(failure)
                                : ExceptionSummary.withoutMessages(failure)));
                return MailAttempt.failed(failure, mail != null && mail.isMarked);
            }
        }
        return MailAttempt.SENT;
    }
}
