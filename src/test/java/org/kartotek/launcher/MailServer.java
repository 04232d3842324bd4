package org.kartotek.launcher;

import com.icegreen.greenmail.store.MailFolder;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import jakarta.mail.Flags;
import jakarta.mail.internet.MimeMessage;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.kartotek.support.Client;
import org.kartotek.support.CompanyCertificate;

/** GreenMail's IMAP server with TLS on loopback, and an OAuth 2 server whose token it takes. */
final class MailServer implements AutoCloseable {
    static final String PASSWORD = "zqx-imap-password";
    static final String CLIENT_SECRET = "zqx-client-secret";

    private final GreenMail mail;
    private final GreenMailUser user;
    private final HttpsServer tokens;

    MailServer(CompanyCertificate certificate) throws Exception {
        mail = new GreenMail(new ServerSetup[] {
            new ServerSetup(0, "127.0.0.1", "imaps").dynamicPort(),
            new ServerSetup(0, "127.0.0.1", "imap").dynamicPort()
        });
        start(mail);
        user = mail.setUser("post@lindeby.example", "post", PASSWORD);
        tokens = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        tokens.setHttpsConfigurator(new HttpsConfigurator(certificate.serverContext()));
        tokens.createContext("/token", exchange -> {
            try (exchange) {
                String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
                boolean isKnown = form.contains("grant_type=client_credentials")
                        && form.contains("client_secret=" + CLIENT_SECRET);
                byte[] answer = Client.JSON.writeValueAsBytes(
                        isKnown
                                ? Map.of("access_token", PASSWORD, "token_type", "Bearer", "expires_in", 3_600)
                                : Map.of("error", "invalid_client"));
                exchange.getResponseHeaders().set("Content-Type", "application/json");
                exchange.sendResponseHeaders(isKnown ? 200 : 401, answer.length);
                exchange.getResponseBody().write(answer);
            }
        });
        tokens.start();
    }

    /** GreenMail's threads throw when a client hangs up. Outside a group of their own, that fails any test that is waiting. */
    static void start(GreenMail mail) throws InterruptedException {
        ThreadGroup threads = new ThreadGroup("mail server") {
            @Override
            public void uncaughtException(Thread thread, Throwable failure) {
                System.out.println("The mail server lost a connection: " + failure);
            }
        };
        Thread.ofPlatform().group(threads).start(mail::start).join();
    }

    String address() {
        return "127.0.0.1:" + mail.getImaps().getPort();
    }

    String plainAddress() {
        return "127.0.0.1:" + mail.getImap().getPort();
    }

    String tokenUrl() {
        return "https://127.0.0.1:" + tokens.getAddress().getPort() + "/token";
    }

    void deliver(String message) {
        user.deliver(GreenMailUtil.newMimeMessage(message.replace("\n", "\r\n")));
    }

    /** As when messages are moved out of the folder and back: each gets a new number. */
    void numberAnew() throws Exception {
        MailFolder inbox = mail.getManagers().getImapHostManager().getInbox(user);
        List<MimeMessage> messages = List.of(mail.getReceivedMessages());
        inbox.deleteAllMessages();
        messages.forEach(message -> inbox.appendMessage(message, new Flags(), new Date()));
    }

    int unread() throws Exception {
        return mail.getManagers().getImapHostManager().getInbox(user).getUnseenCount();
    }

    @Override
    public void close() {
        mail.stop();
        tokens.stop(0);
    }
}
