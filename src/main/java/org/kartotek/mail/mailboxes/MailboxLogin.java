package org.kartotek.mail.mailboxes;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kartotek.access.Keyed;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;

/**
 * Where a mailbox is, and how to sign in to it, apart from the secret. The last three are empty for a password.
 *
 * @param server a host, with or without a port
 */
public record MailboxLogin(
        String server,
        Transport transport,
        String username,
        String folder,
        SignInMethod signIn,
        String tokenUrl,
        String clientId,
        String tokenScope) {
    public enum Transport implements Keyed {
        TLS,
        STARTTLS
    }

    public enum SignInMethod implements Keyed {
        PASSWORD,
        OAUTH2
    }

    static final MailboxLogin NONE =
            new MailboxLogin("", Transport.TLS, "", "INBOX", SignInMethod.PASSWORD, "", "", "");

    private static final Pattern SERVER = Pattern.compile("([\\w.-]+|\\[[0-9A-Fa-f:]+\\])(?::([0-9]{1,5}))?");
    private static final int HIGHEST_PORT = 65_535;
    private static final int TLS_PORT = 993;
    private static final int STARTTLS_PORT = 143;

    /** A field that is left out stays as it is. */
    MailboxLogin with(MailboxChange change) {
        FieldErrors errors = new FieldErrors();
        String newServer = errors.requiredText(change.server(), server);
        if (!newServer.isEmpty()) {
            errors.run(() -> checkServer(newServer));
        }
        SignInMethod method = errors.orElse(change.signIn(), signIn);
        boolean byToken = method == SignInMethod.OAUTH2;
        MailboxLogin login = new MailboxLogin(
                newServer,
                errors.orElse(change.transport(), transport),
                errors.requiredText(change.username(), username),
                errors.requiredText(change.folder(), folder),
                method,
                byToken ? errors.requiredText(change.tokenUrl(), tokenUrl) : "",
                byToken ? errors.requiredText(change.clientId(), clientId) : "",
                byToken ? errors.optionalText(change.tokenScope(), tokenScope) : "");
        if (!login.tokenUrl.isEmpty()) {
            errors.run(() -> checkTokenUrl(login.tokenUrl));
        }
        // A line break would end the IMAP command, and begin another.
        errors.run(() -> checkOneLine("username", login.username));
        errors.run(() -> checkOneLine("folder", login.folder));
        errors.finish();
        return login;
    }

    String host() {
        return SERVER.matcher(server).replaceFirst("$1");
    }

    int port() {
        String port = SERVER.matcher(server).replaceFirst("$2");
        if (port.isEmpty()) {
            return transport == Transport.TLS ? TLS_PORT : STARTTLS_PORT;
        }
        return Integer.parseInt(port);
    }

    /** Whether the two name the same messages. */
    boolean hasSameFolderAs(MailboxLogin other) {
        return server.equals(other.server) && username.equals(other.username) && folder.equals(other.folder);
    }

    private static void checkServer(String server) {
        Matcher parts = SERVER.matcher(server);
        if (!parts.matches() || (parts.group(2) != null && Integer.parseInt(parts.group(2)) > HIGHEST_PORT)) {
            throw Refusal.invalid("server", "invalid_value.mailServer", Input.quoted(server));
        }
    }

    private static void checkTokenUrl(String address) {
        Refusal refusal = Refusal.invalid("tokenUrl", "invalid_value.tokenUrl", Input.quoted(address));
        try {
            URI parsed = new URI(address);
            if (!"https".equals(parsed.getScheme()) || parsed.getHost() == null || parsed.getUserInfo() != null) {
                throw refusal;
            }
        } catch (URISyntaxException notAnAddress) {
            throw refusal;
        }
    }

    private static void checkOneLine(String field, String text) {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(field, "invalid_value.character", Input.label(field));
        }
    }
}
