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
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.kartotek.common.ExceptionSummary;
import org.kartotek.common.Messages;
import org.kartotek.store.BackgroundJobs;
import org.kartotek.store.InstallationSettings;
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
    private static final String SERVER = "KARTOTEK_SMTP_URL";
    private static final String SENDER = "KARTOTEK_MAIL_FROM";
    private static final String PORTAL = "KARTOTEK_PUBLIC_URL";
    private static final String TIMEOUT_MILLIS = "15000";
    private static final Map<String, Integer> PORTS = Map.of("smtp", 25, "smtp+starttls", 587, "smtps", 465);

    @Inject
    private Outbox outbox;

    @Inject
    private BackgroundJobs jobs;

    static boolean isConfigured() {
        return InstallationSettings.variable(SERVER).isPresent();
    }

    @PostConstruct
    void checkSettings() {
        if (isConfigured()
                && !(variable(SERVER).matches("(smtp|smtps|smtp\\+starttls)://[\\w.\\[\\]:-]+/?")
                        && variable(SENDER).contains("@")
                        && variable(PORTAL).matches("https?://\\S+"))) {
            throw InstallationSettings.cannotStart(Messages.text("start.mail"), null);
        }
    }

    @Schedule(hour = "*", minute = "*", second = "*/3", persistent = false)
    public void run() {
        if (isConfigured()) {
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
            MimeMessage message = new MimeMessage(session());
            message.setFrom(variable(SENDER));
            message.setRecipients(Message.RecipientType.TO, address);
            message.setSubject(Messages.text("mail.subject"), "UTF-8");
            message.setText(Messages.text("mail.text", variable(PORTAL).replaceFirst("/$", "") + path), "UTF-8");
            Optional<String> user = InstallationSettings.variable("KARTOTEK_SMTP_USER");
            if (user.isPresent()) {
                Transport.send(message, user.get(), variable("KARTOTEK_SMTP_PASSWORD"));
            } else {
                Transport.send(message);
            }
            return true;
        } catch (MessagingException e) {
            LOG.warning("An e-mail could not be sent, and is tried again: " + ExceptionSummary.withMessages(e));
            return false;
        }
    }

    private static Session session() {
        URI server = URI.create(variable(SERVER));
        Properties settings = new Properties();
        int port = server.getPort() > 0 ? server.getPort() : PORTS.getOrDefault(server.getScheme(), 0);
        String startTls = Boolean.toString(server.getScheme().endsWith("starttls"));
        settings.setProperty("mail.smtp.host", server.getHost());
        settings.setProperty("mail.smtp.port", Integer.toString(port));
        settings.setProperty(
                "mail.smtp.ssl.enable", Boolean.toString(server.getScheme().equals("smtps")));
        settings.setProperty("mail.smtp.starttls.enable", startTls);
        settings.setProperty("mail.smtp.starttls.required", startTls);
        settings.setProperty("mail.smtp.connectiontimeout", TIMEOUT_MILLIS);
        settings.setProperty("mail.smtp.timeout", TIMEOUT_MILLIS);
        return Session.getInstance(settings);
    }

    private static String variable(String name) {
        return InstallationSettings.variable(name).orElse("");
    }
}
