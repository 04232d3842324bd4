package org.kartotek.identity;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Audience;
import org.kartotek.common.Caller;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.organisation.Directories;
import org.kartotek.organisation.User;
import org.kartotek.store.Clock;

/** Personal API tokens. A token's secret is shown once, and only its hash is kept. */
@Stateless
public class TokenService {
    public record TokenView(String id, String name, Instant createdAt, Instant expiresAt) {}

    public record Issued(TokenView view, String secret) {}

    /** What a token is to be called, and how long it is to last. */
    public record Wish(String name, Duration life) {
        private static final int USUAL_DAYS = 90;
        private static final int MOST_DAYS = 730;

        public static Wish of(Edit edit, Instant now) {
            LocalDate until = Input.date("until", edit.text("until"));
            Duration life = until == null
                    ? Duration.ofDays(USUAL_DAYS)
                    : Duration.between(
                            now,
                            until.plusDays(1).atStartOfDay(Audience.current().zone()));
            if (!life.isPositive() || life.toDays() > MOST_DAYS) {
                throw Refusal.invalid("until", "invalid_value.tokenLife", MOST_DAYS);
            }
            return new Wish(
                    Input.optional("name", edit.text("name"), Limits.NAME).strip(), life);
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Directories directories;

    @Inject
    private Stamps stamps;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Reads
    public Optional<SignIn> confirm(String secret) {
        return Optional.ofNullable(entities.find(Token.class, Sha256.of(secret)))
                .filter(this::holds)
                .flatMap(token -> stamps.current(token.username, !LocalSignIn.isOn()))
                .filter(signIn -> !signIn.mustChangePassword());
    }

    @Writes
    public Issued issue(SignIn signIn, Wish wish) {
        if (stamps.current(signIn.username(), signIn.external())
                .filter(now -> now.stamp() == signIn.stamp())
                .orElseThrow(Refusal::unauthenticated)
                .mustChangePassword()) {
            throw Refusal.forbidden("password_change_required");
        }
        entities.createQuery(
                        "DELETE FROM Token t WHERE t.username = :username AND (t.expiresAt < :now OR t.stamp <> :stamp)")
                .setParameter("username", signIn.username())
                .setParameter("now", clock.now().toEpochMilli())
                .setParameter("stamp", signIn.stamp())
                .executeUpdate();
        String secret = Passwords.random(32);
        Token token = new Token(secret, signIn, log.change().at());
        token.name = wish.name();
        token.expiresAt = log.change().at().plus(wish.life()).toEpochMilli();
        entities.persist(token);
        return new Issued(view(token), secret);
    }

    /** Newest first. */
    @Reads
    public List<TokenView> list(Caller caller, String username) {
        return live(owner(caller, username))
                .map(TokenService::view)
                .sorted(Comparator.comparing(TokenView::createdAt).reversed())
                .toList();
    }

    @Writes
    public void revoke(Caller caller, String username, String id) {
        entities.remove(live(owner(caller, username))
                .filter(token -> view(token).id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("token")));
    }

    @Writes
    public void revokeBySecret(String secret) {
        Optional.ofNullable(entities.find(Token.class, Sha256.of(secret))).ifPresent(entities::remove);
    }

    /** Sessions end too. */
    @Writes
    public void revokeAll(Caller caller, String username) {
        stamps.end(caller.username(), owner(caller, username));
    }

    private User owner(Caller caller, String username) {
        return directories.current().selfOrAdministered(directories.current().actor(caller), username);
    }

    private Stream<Token> live(User owner) {
        return entities
                .createQuery("SELECT t FROM Token t WHERE t.username = :username", Token.class)
                .setParameter("username", owner.username())
                .getResultList()
                .stream()
                .filter(this::holds);
    }

    private boolean holds(Token token) {
        return token.expiresAt > clock.now().toEpochMilli() && token.stamp == stamps.stored(token.username).stamp;
    }

    private static TokenView view(Token token) {
        return new TokenView(
                token.hash.substring(0, 16),
                token.name,
                Instant.ofEpochMilli(token.madeAt),
                Instant.ofEpochMilli(token.expiresAt));
    }
}
