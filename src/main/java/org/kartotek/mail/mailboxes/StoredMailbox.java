package org.kartotek.mail.mailboxes;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Restriction;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.LockOutCheck;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.store.PartyColumn;

/** A mailbox's settings, and how far its folder has been read. */
@Entity
@Table(name = "mailbox")
public class StoredMailbox {
    @Id
    long id;

    @Column(name = "mailbox_key")
    String key;

    String name = "";
    String authority = "";

    @Column(name = "unit_key")
    String unit = "";

    @Column(name = "access_level")
    @Enumerated(EnumType.STRING)
    Level level = Level.INVOLVED;

    String restriction = "";
    boolean paused;

    @Column(name = "server_address")
    private String server = "";

    @Enumerated(EnumType.STRING)
    private MailboxLogin.Transport transport = MailboxLogin.NONE.transport();

    private String username = "";
    private String folder = MailboxLogin.NONE.folder();

    @Column(name = "sign_in")
    @Enumerated(EnumType.STRING)
    private MailboxLogin.SignInMethod signIn = MailboxLogin.NONE.signIn();

    @Column(name = "token_url")
    private String tokenUrl = "";

    @Column(name = "client_id")
    private String clientId = "";

    @Column(name = "token_scope")
    private String tokenScope = "";

    /** Encrypted. */
    String secret = "";

    @Column(name = "uid_validity")
    long uidValidity;

    @Column(name = "last_uid")
    long lastUid;

    long filed;

    @Column(name = "check_wanted")
    boolean checkWanted;

    @Column(name = "checked_at")
    @Nullable
    Long checkedAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    MailboxProblem problem;

    protected StoredMailbox() {}

    StoredMailbox(long id, String key) {
        this.id = id;
        this.key = key;
    }

    MailboxLogin login() {
        return new MailboxLogin(server, transport, username, folder, signIn, tokenUrl, clientId, tokenScope);
    }

    void setLogin(MailboxLogin login) {
        server = login.server();
        transport = login.transport();
        username = login.username();
        folder = login.folder();
        signIn = login.signIn();
        tokenUrl = login.tokenUrl();
        clientId = login.clientId();
        tokenScope = login.tokenScope();
    }

    /** What its secret is encrypted for, so that it cannot be copied to another. */
    String secretUse() {
        return "mailbox " + id;
    }

    /** The access that each of its records begins with. Nothing in a message has a bearing on it. */
    RecordAccess access() {
        return new RecordAccess(
                level, Party.unit(unit), unit, new Restriction(PartyColumn.read(restriction)), null, true);
    }

    /** Refuses a mailbox whose records nobody in its unit could open. */
    void checkHasReaders(Organisation organisation) {
        LockOutCheck.checkResponsible(organisation, access().facts(authority, Restriction.NONE, List.of()));
    }

    /** The encrypted secret is random, so the version tells nothing of the secret itself. */
    String version() {
        return Precondition.versionOf(name, unit, level, restriction, paused, login(), secret);
    }
}
