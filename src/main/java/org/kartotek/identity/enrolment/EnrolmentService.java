package org.kartotek.identity.enrolment;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.identity.Passwords;
import org.kartotek.identity.SessionVersions;
import org.kartotek.identity.factors.AuthenticatorKey;
import org.kartotek.identity.factors.Factor;
import org.kartotek.identity.factors.FactorKind;
import org.kartotek.identity.factors.FactorTable;
import org.kartotek.identity.factors.PasskeyChallenge;
import org.kartotek.identity.factors.PasskeySite;
import org.kartotek.identity.factors.Passkeys;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;
import org.kartotek.store.Sql;

/** Adds a second factor in two steps. It counts only once the user has shown that it works. A user has one enrolment at a time. */
@Stateless
public class EnrolmentService {
    public record BegunAuthenticator(String id, AuthenticatorKey key) {}

    /** The options are the JSON that the browser makes the passkey from. */
    public record BegunPasskey(String id, String options) {}

    /** Recovery codes come with the first factor alone. */
    public record Added(SecondFactorService.FactorView factor, List<String> recoveryCodes) {}

    private record Enrolment(String id, FactorKind kind, String secret, PasskeySite site) {}

    private static final int MOST_FACTORS = 10;
    private static final Duration TIME_ALLOWED = Duration.ofMinutes(15);

    @Inject
    private OrganisationCache organisations;

    @Inject
    private FactorTable factors;

    @Inject
    private SessionVersions sessionVersions;

    @Inject
    private Sql sql;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Writes
    public BegunAuthenticator beginAuthenticator(Caller caller, Proven proven) {
        AuthenticatorKey key = AuthenticatorKey.random();
        return new BegunAuthenticator(
                begin(caller, proven, FactorKind.AUTHENTICATOR, key.encrypt(caller.username()), ""), key);
    }

    @Writes
    public BegunPasskey beginPasskey(Caller caller, Proven proven, PasskeySite site) {
        if (!site.allowsPasskeys()) {
            throw Refusal.conflict("passkeys_unavailable", site.origin());
        }
        User user = organisations.current().requireAccount(caller);
        PasskeyChallenge challenge = PasskeyChallenge.random(site);
        String id = begin(caller, proven, FactorKind.PASSKEY, challenge.value(), site.origin());
        return new BegunPasskey(
                id, Passkeys.creationOptions(challenge, user.username(), user.name(), factors.list(user.username())));
    }

    /** With the first factor, every other browser that has signed in with the password is signed out. */
    @Writes
    public Added finish(Caller caller, String username, String id, NewFactor given) {
        User user = organisations.current().requireAccount(caller);
        if (!organisations.current().requireVisibleUser(user, username).equals(user)) {
            throw Refusal.forbidden("owner_required");
        }
        Enrolment enrolment = find(username, id).orElseThrow(() -> Refusal.notFound("enrolment"));
        given.refuseUnknownFields();
        String name = given.name().orElse("").strip();
        Factor factor = enrolment.kind() == FactorKind.PASSKEY
                ? passkey(enrolment, name, given)
                : authenticator(username, enrolment, name, given);
        boolean isFirst = factors.list(username).isEmpty();
        sql.update("DELETE FROM enrolment WHERE username = ?", List.of(username));
        factors.add(username, factor);
        if (isFirst) {
            String browserId = caller.proof() == null
                    ? ""
                    : Objects.toString(caller.proof().browserId(), "");
            sql.update(
                    "DELETE FROM browser WHERE username = ? AND id <> ? AND NOT by_sign_on",
                    List.of(username, browserId));
            sql.update("UPDATE browser SET with_second_factor = TRUE WHERE id = ?", List.of(browserId));
        }
        log.change()
                .log(
                        username,
                        Action.SECOND_FACTOR_ADDED,
                        user.logTarget(),
                        new Differences().set("factor", factor.kind()));
        return new Added(
                SecondFactorService.FactorView.of(factor),
                isFirst ? factors.replaceRecoveryCodes(username) : List.of());
    }

    private String begin(Caller caller, Proven proven, FactorKind kind, String secret, String origin) {
        String username = organisations.current().requireAccount(caller).username();
        int count = factors.list(username).size();
        long sessionVersion = sessionVersions.of(username);
        proven.requireFor(caller, sessionVersion, count > 0);
        if (count >= MOST_FACTORS) {
            throw Refusal.conflict("too_many_factors", MOST_FACTORS);
        }
        String id = Passwords.randomId();
        sql.update("DELETE FROM enrolment WHERE username = ?", List.of(username));
        sql.update(
                "INSERT INTO enrolment (username, id, kind, secret, origin, stamp, expires_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                List.of(
                        username,
                        id,
                        kind.name(),
                        secret,
                        origin,
                        sessionVersion,
                        clock.now().plus(TIME_ALLOWED).toEpochMilli()));
        return id;
    }

    private Optional<Enrolment> find(String username, String id) {
        List<Enrolment> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT id, kind, secret, origin FROM enrolment WHERE username = ? AND stamp = ? AND expires_at > ?",
                List.of(username, sessionVersions.of(username), clock.now().toEpochMilli()),
                row -> found.add(new Enrolment(
                        row.getString(1),
                        FactorKind.valueOf(row.getString(2)),
                        row.getString(3),
                        new PasskeySite(row.getString(4)))));
        return found.stream().filter(enrolment -> enrolment.id().equals(id)).findFirst();
    }

    /** The code that shows that the app works is used up by it. */
    private Factor authenticator(String username, Enrolment enrolment, String name, NewFactor given) {
        Instant now = clock.now();
        long step = AuthenticatorKey.decrypt(enrolment.secret(), username)
                .orElseThrow(() -> Refusal.notFound("enrolment"))
                .findStep(Objects.toString(given.code().text(), ""), now)
                .orElseThrow(() -> Refusal.invalid("code", "wrong_code"));
        return new Factor(enrolment.id(), enrolment.kind(), name, enrolment.secret(), "", step, now, now);
    }

    private Factor passkey(Enrolment enrolment, String name, NewFactor given) {
        Passkeys.Registered passkey = Passkeys.register(
                        new PasskeyChallenge(enrolment.site(), enrolment.secret()),
                        Objects.toString(given.passkey().text(), ""))
                .orElseThrow(() -> Refusal.invalid(
                        "passkey", "wrong_passkey", enrolment.site().origin()));
        Instant now = clock.now();
        return new Factor(
                enrolment.id(),
                enrolment.kind(),
                name,
                passkey.secret(),
                enrolment.site().host(),
                passkey.counter(),
                now,
                now);
    }
}
