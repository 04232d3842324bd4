package org.kartotek.identity.browsers;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.SessionVersions;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.factors.AutoCommitSql;
import org.kartotek.identity.factors.FactorTable;
import org.kartotek.identity.sessions.SessionLimits;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** A user's signed-in browsers. A session lives in one node's memory, and its row here lets every node list and end it. */
@Stateless
public class BrowserService {
    /** The name is empty for an unknown browser. The current one is that of the request. */
    public record BrowserView(
            String id, String name, boolean singleSignOn, Instant signedInAt, Instant lastUsedAt, boolean current) {}

    /** It outlasts a session, and an editing link that was made at the session's end. */
    private static final Duration ROW_KEPT = Duration.ofDays(2);

    @Inject
    private OrganisationCache organisations;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private FactorTable factors;

    @Inject
    private Sql sql;

    @Inject
    private AutoCommitSql updates;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    /** Returns the sign-in for the new session to hold. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public SignIn noteSignIn(SignIn signIn, String userAgent) {
        String id = Passwords.randomId();
        long now = clock.now().toEpochMilli();
        updates.update(
                "DELETE FROM browser WHERE username = ? AND made_at < ?",
                List.of(signIn.username(), now - ROW_KEPT.toMillis()));
        updates.update(
                "INSERT INTO browser (id, username, stamp, by_sign_on, with_second_factor, name, made_at, used_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                List.of(
                        id,
                        signIn.username(),
                        signIn.sessionVersion(),
                        signIn.external(),
                        signIn.hasShownSecondFactor(),
                        BrowserNames.of(userAgent),
                        now,
                        now));
        return signIn.inBrowser(id);
    }

    /** Takes the browser off the list. A file that is open through one of its editing links can still be saved. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void noteSignOut(String id) {
        updates.update("UPDATE browser SET used_at = 0 WHERE id = ?", List.of(id));
    }

    /** Newest first. */
    @Reads
    public List<BrowserView> list(Caller caller, String username) {
        return signedIn(caller, owner(caller, username));
    }

    /** Ends the browser's session and its editing links. */
    @Writes
    public void end(Caller caller, String username, String id) {
        User owner = owner(caller, username);
        if (signedIn(caller, owner).stream().noneMatch(browser -> browser.id().equals(id))) {
            throw Refusal.notFound("browser");
        }
        sql.update("DELETE FROM browser WHERE id = ?", List.of(id));
        log.change().log(caller.username(), Action.BROWSER_SIGNED_OUT, owner.logTarget(), new Differences());
    }

    private List<BrowserView> signedIn(Caller caller, User owner) {
        String currentId = caller.proof() == null ? null : caller.proof().browserId();
        boolean hasFactor = !factors.list(owner.username()).isEmpty();
        Instant now = clock.now();
        List<BrowserView> browsers = new ArrayList<>();
        sql.forEachRow(
                "SELECT id, name, by_sign_on, made_at, used_at, with_second_factor FROM browser WHERE username = ? AND stamp = ? AND made_at >= ? AND used_at >= ? ORDER BY made_at DESC, id",
                List.of(
                        owner.username(),
                        sessionVersions.of(owner.username()),
                        now.minus(SessionLimits.LONGEST).toEpochMilli(),
                        SessionLimits.earliestLastUse(now).toEpochMilli()),
                row -> {
                    String id = row.getString(1);
                    boolean singleSignOn = row.getBoolean(3);
                    if (!hasFactor || singleSignOn || row.getBoolean(6)) {
                        browsers.add(new BrowserView(
                                id,
                                row.getString(2),
                                singleSignOn,
                                Instant.ofEpochMilli(row.getLong(4)),
                                Instant.ofEpochMilli(row.getLong(5)),
                                id.equals(currentId)));
                    }
                });
        return browsers;
    }

    private User owner(Caller caller, String username) {
        return organisations
                .current()
                .requireSelfOrAdministrator(organisations.current().requireActor(caller), username);
    }
}
