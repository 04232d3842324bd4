package org.kartotek.mail.mailboxes;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Folder;
import jakarta.mail.FolderNotFoundException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Store;
import jakarta.mail.UIDFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.kartotek.common.Limits;

/** A folder on a mail server, open for reading. Nothing in it is changed, not even marked as read. */
final class ImapFolder implements AutoCloseable {
    record Listed(long uid, Instant receivedAt, long size) {}

    private static final String TIMEOUT_MILLIS = "20000";

    private final Store store;
    private final Folder folder;
    private final UIDFolder byUid;

    private ImapFolder(Store store, Folder folder) {
        this.store = store;
        this.folder = folder;
        this.byUid = (UIDFolder) folder;
    }

    /** The password is an access token for OAuth 2. It is sent only over TLS, to a server with a trusted certificate. */
    static ImapFolder open(MailboxLogin login, String password) throws MailboxUnavailable, MessagingException {
        Store store = Session.getInstance(settings(login)).getStore("imap");
        try {
            store.connect(login.host(), login.port(), login.username(), password);
            Folder folder = store.getFolder(login.folder());
            folder.open(Folder.READ_ONLY);
            return new ImapFolder(store, folder);
        } catch (MessagingException failure) {
            boolean isSignedIn = store.isConnected();
            store.close();
            if (failure instanceof AuthenticationFailedException) {
                throw new MailboxUnavailable(MailboxProblem.SIGN_IN);
            }
            throw MailboxUnavailable.of(
                    failure,
                    isSignedIn || failure instanceof FolderNotFoundException
                            ? MailboxProblem.NO_FOLDER
                            : MailboxProblem.UNREACHABLE);
        }
    }

    /** It changes when the server has numbered the messages anew. */
    long uidValidity() throws MessagingException {
        return byUid.getUIDValidity();
    }

    /** In rising order. */
    List<Long> uidsAfter(long last) throws MessagingException {
        List<Long> uids = new ArrayList<>();
        for (Message message :
                folder.getMessageCount() == 0 ? new Message[0] : byUid.getMessagesByUID(last + 1, UIDFolder.MAXUID)) {
            if (message != null && !message.isExpunged() && byUid.getUID(message) > last) {
                uids.add(byUid.getUID(message));
            }
        }
        return uids.stream().sorted().toList();
    }

    /** Whether the message is known to be gone. */
    boolean lacks(long uid) throws MessagingException {
        Message message = byUid.getMessageByUID(uid);
        return message == null || message.isExpunged();
    }

    /** As much as the server tells. It may fail to for a damaged message. */
    Listed describe(long uid) {
        try {
            Message message = byUid.getMessageByUID(uid);
            if (message == null) {
                return new Listed(uid, Instant.now(), 0);
            }
            Optional<Instant> received =
                    Optional.ofNullable(message.getReceivedDate()).map(Date::toInstant);
            return new Listed(uid, received.orElseGet(Instant::now), Math.max(0, message.getSize()));
        } catch (MessagingException | IllegalStateException untold) {
            return new Listed(uid, Instant.now(), 0);
        }
    }

    /** Writes the message byte for byte. */
    void copy(long uid, OutputStream out) throws MessagingException, IOException {
        Message message = byUid.getMessageByUID(uid);
        if (message == null) {
            throw new MessagingException("The message is gone.");
        }
        message.writeTo(out);
    }

    boolean isOpen() {
        return folder.isOpen();
    }

    @Override
    public void close() throws MessagingException {
        store.close();
    }

    private static Properties settings(MailboxLogin login) {
        boolean startsPlain = login.transport() == MailboxLogin.Transport.STARTTLS;
        Properties settings = new Properties();
        settings.setProperty("mail.imap.ssl.enable", Boolean.toString(!startsPlain));
        settings.setProperty("mail.imap.starttls.enable", Boolean.toString(startsPlain));
        settings.setProperty("mail.imap.starttls.required", Boolean.toString(startsPlain));
        settings.setProperty("mail.imap.ssl.checkserveridentity", "true");
        settings.setProperty("mail.imap.connectiontimeout", TIMEOUT_MILLIS);
        settings.setProperty("mail.imap.timeout", TIMEOUT_MILLIS);
        settings.setProperty("mail.imap.peek", "true");
        settings.setProperty("mail.imap.fetchsize", Long.toString(Limits.MEBIBYTE));
        // Exchange only estimates the size of a message.
        settings.setProperty("mail.imap.ignorebodystructuresize", "true");
        if (login.signIn() == MailboxLogin.SignInMethod.OAUTH2) {
            settings.setProperty("mail.imap.auth.mechanisms", "XOAUTH2");
        }
        return settings;
    }
}
