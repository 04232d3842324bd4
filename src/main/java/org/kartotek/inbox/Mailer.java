package org.kartotek.inbox;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Messages;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.TimerLock;

/** Sends the outbox. An e-mail holds a link, and nothing about the record or who shared it. */
@Singleton
@Startup
@DependsOn("Database")
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
// Payara gives a timer a transaction whatever the class's attribute says, and it would hold the write lock throughout.
@TransactionManagement(TransactionManagementType.BEAN)
public class Mailer {
    private static final Logger LOG = Logger.getLogger(Mailer.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    @Inject
    private Outbox outbox;

    @Inject
    private BackgroundJobs jobs;

    @PostConstruct
    void checkSettings() {
        SmtpServer.checkSettings();
    }

    @Schedule(hour = "*", minute = "*", second = "*/3", persistent = false)
    public void run() {
        if (SmtpServer.isConfigured()) {
            jobs.runOnOneNode("sending of e-mail", lock -> send(outbox.findDueMails(), lock));
        }
    }

    /** A user gets one e-mail for all that is due, so that a handover does not flood them. */
    private void send(List<Outbox.DueMail> mails, TimerLock lock) {
        List<Long> done = new ArrayList<>();
        List<Long> failed = new ArrayList<>();
        Map<String, List<Outbox.DueMail>> byAddress =
                mails.stream().collect(Collectors.groupingBy(mail -> Objects.toString(mail.address(), "")));
        byAddress.forEach((address, own) -> {
            lock.requireHeld();
            Outbox.DueMail first = own.getFirst();
            String path = own.size() == 1 ? "/records/view?id=" + first.recordId() : "/home";
            boolean finished = address.isEmpty() || first.locale().call(() -> trySending(address, path));
            List<Long> outcome = finished ? done : failed;
            own.forEach(mail -> outcome.add(mail.id()));
        });
        if (!mails.isEmpty()) {
            jobs.write(lock, () -> outbox.recordAttempts(done, failed));
        }
    }

    private static boolean trySending(String address, String path) {
        try {
            Session session = SmtpServer.session(PATIENCE);
            MimeMessage message = new MimeMessage(session);
            message.setFrom(SmtpServer.sender());
            message.setRecipients(Message.RecipientType.TO, address);
            message.setSubject(Messages.text("mail.subject"), "UTF-8");
            message.setText(Messages.text("mail.text", SmtpServer.portalAddress() + path), "UTF-8");
            message.saveChanges();
            try (Transport transport = SmtpServer.connect(session)) {
                transport.sendMessage(message, message.getAllRecipients());
            }
            return true;
        } catch (MessagingException e) {
            LOG.warning("An e-mail could not be sent, and is tried again: " + ExceptionSummary.withMessages(e));
            return false;
        }
    }
}
