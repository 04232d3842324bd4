package org.kartotek.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** An SMTP server on loopback that refuses, falls silent or demands STARTTLS and a password, none of which GreenMail can be told to do. */
public final class FaultyMailServer implements AutoCloseable {

    /** The end of a mail, as a command to {@link #answer}. */
    public static final String END = ".";

    public static final String SILENCE = "silence";
    public static final String HANG_UP = "hang up";

    /** The text of each mail that has been ended, whatever was answered. */
    public final List<String> mails = new CopyOnWriteArrayList<>();

    public final List<String> commands = new CopyOnWriteArrayList<>();

    private final Map<String, String> answers = new ConcurrentHashMap<>();
    private final ServerSocket listener;
    private volatile SSLContext tls;

    public FaultyMailServer(int port) throws IOException {
        listener = new ServerSocket(port, 10, InetAddress.getLoopbackAddress());
        Thread.ofPlatform().daemon().start(() -> {
            try {
                while (true) {
                    Socket client = listener.accept();
                    Thread.ofPlatform().daemon().start(() -> serve(client));
                }
            } catch (IOException closed) {
                commands.add("closed");
            }
        });
    }

    /** For commands that begin so. Null brings the usual answer back. */
    public FaultyMailServer answer(String beginning, String answer) {
        answers.compute(beginning, (key, old) -> answer);
        return this;
    }

    public FaultyMailServer withStartTls(SSLContext context) {
        tls = context;
        return this;
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void serve(Socket client) {
        try (client) {
            client.getOutputStream().write("220 Ready\r\n".getBytes(StandardCharsets.US_ASCII));
            if (talk(client, tls != null)) {
                SSLSocket secure =
                        (SSLSocket) tls.getSocketFactory().createSocket(client, "127.0.0.1", client.getPort(), true);
                secure.setUseClientMode(false);
                talk(secure, false);
            }
        } catch (IOException lost) {
            commands.add("lost");
        }
    }

    /** Returns whether TLS is to begin. */
    private boolean talk(Socket client, boolean needsTls) throws IOException {
        BufferedReader in =
                new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.ISO_8859_1));
        StringBuilder mail = null;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (mail != null && !line.equals(END)) {
                mail.append(line).append("\r\n");
                continue;
            }
            if (mail != null) {
                mails.add(mail.toString());
            }
            commands.add(line);
            String answer = answers.keySet().stream()
                    .filter(line::startsWith)
                    .findFirst()
                    .map(answers::get)
                    .orElse(usualAnswer(line, needsTls));
            mail = answer.startsWith("354") ? new StringBuilder() : null;
            if (answer.equals(HANG_UP)) {
                return false;
            }
            if (!answer.equals(SILENCE)) {
                client.getOutputStream().write((answer + "\r\n").getBytes(StandardCharsets.US_ASCII));
            }
            if (line.equals("STARTTLS")) {
                return true;
            }
        }
        return false;
    }

    private static String usualAnswer(String command, boolean needsTls) {
        return switch (command.split(" ", -1)[0]) {
            case "EHLO" -> needsTls ? "250-Hello\r\n250 STARTTLS" : "250-Hello\r\n250 AUTH PLAIN";
            case "STARTTLS" -> "220 Go ahead";
            case "AUTH" -> "235 Welcome";
            case "DATA" -> "354 Go ahead";
            case "QUIT" -> "221 Bye";
            default -> needsTls ? "530 Use STARTTLS" : "250 OK";
        };
    }
}
