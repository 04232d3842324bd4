package org.kartotek.inbox;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.store.InstallationSettings;

/** The installation's mail server, as its variables name it. */
public final class SmtpServer {

    private static final String SERVER = "KARTOTEK_SMTP_URL";
    private static final String SENDER = "KARTOTEK_MAIL_FROM";
    private static final String PORTAL = "KARTOTEK_PUBLIC_URL";
    private static final String MOST_MEBIBYTES = "KARTOTEK_MAIL_MAX_MIB";
    private static final int USUAL_MEBIBYTES = 25;
    private static final Duration TO_CONNECT = Duration.ofSeconds(15);
    private static final Map<String, Integer> PORTS = Map.of("smtp", 25, "smtp+starttls", 587, "smtps", 465);

    private SmtpServer() {}

    public static boolean isConfigured() {
        return InstallationSettings.variable(SERVER).isPresent();
    }

    /** The From of every mail. It may have a name beside the address. */
    public static String sender() {
        return variable(SENDER);
    }

    /** The size of the largest mail that may be sent, once its files are encoded. */
    public static long mostBytes() {
        return InstallationSettings.variable(MOST_MEBIBYTES)
                        .map(Integer::parseInt)
                        .orElse(USUAL_MEBIBYTES)
                * Limits.MEBIBYTE;
    }

    /** {@code patience} is how long to wait for each of the server's answers. */
    public static Session session(Duration patience) {
        URI server = URI.create(variable(SERVER));
        Properties settings = new Properties();
        int port = server.getPort() > 0 ? server.getPort() : PORTS.getOrDefault(server.getScheme(), 0);
        String startTls = Boolean.toString(server.getScheme().endsWith("starttls"));
        settings.setProperty("mail.smtp.host", server.getHost());
        settings.setProperty("mail.smtp.port", Integer.toString(port));
        settings.setProperty(
                "mail.smtp.ssl.enable", Boolean.toString(server.getScheme().equals("smtps")));
        settings.setProperty("mail.smtp.ssl.checkserveridentity", "true");
        settings.setProperty("mail.smtp.starttls.enable", startTls);
        settings.setProperty("mail.smtp.starttls.required", startTls);
        settings.setProperty("mail.smtp.connectiontimeout", Long.toString(TO_CONNECT.toMillis()));
        settings.setProperty("mail.smtp.timeout", Long.toString(patience.toMillis()));
        settings.setProperty("mail.smtp.writetimeout", Long.toString(patience.toMillis()));
        return Session.getInstance(settings);
    }

    /** Connects and signs in. The caller must close it. */
    public static Transport connect(Session session) throws MessagingException {
        Transport transport = session.getTransport("smtp");
        Optional<String> user = InstallationSettings.variable("KARTOTEK_SMTP_USER");
        if (user.isPresent()) {
            transport.connect(user.get(), variable("KARTOTEK_SMTP_PASSWORD"));
        } else {
            transport.connect();
        }
        return transport;
    }

    static String portalAddress() {
        return variable(PORTAL).replaceFirst("/$", "");
    }

    static void checkSettings() {
        boolean isComplete = variable(SERVER).matches("(smtp|smtps|smtp\\+starttls)://[\\w.\\[\\]:-]+/?")
                && sender().contains("@")
                && variable(PORTAL).matches("https?://\\S+");
        if (isConfigured() && !isComplete) {
            throw InstallationSettings.cannotStart(Messages.text("start.mail"), null);
        }
        if (!variable(MOST_MEBIBYTES).matches("([1-9][0-9]{0,2})?")) {
            throw InstallationSettings.cannotStart(Messages.text("start.mailSize"), null);
        }
    }

    private static String variable(String name) {
        return InstallationSettings.variable(name).orElse("");
    }
}
