package org.kartotek.identity.factors;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.kartotek.audit.TrailSql;
import org.kartotek.store.Clock;

/**
 * Checks a user's second factor, outside any transaction. A code is used up by one conditional statement, so of two
 * requests with the same code only one passes, also on two nodes.
 */
@ApplicationScoped
public class FactorCheck {

    @Inject
    private TrailSql reads;

    @Inject
    private AutoCommitSql updates;

    @Inject
    private CodeThrottle throttle;

    @Inject
    private Clock clock;

    public boolean hasFactor(String username) {
        return !factorsOf(username).isEmpty();
    }

    /** Returns what a browser needs to answer the challenge. It is empty if the user has no passkey for that site. */
    public Optional<String> passkeyOptions(String username, PasskeyChallenge challenge) {
        List<Factor> factors = factorsOf(username);
        return factors.stream().anyMatch(factor -> factor.isPasskeyFor(challenge.site()))
                ? Optional.of(Passkeys.requestOptions(challenge, factors))
                : Optional.empty();
    }

    /** Uses up the proof. If it is not accepted, this returns the cause as the last part of a message's key. */
    public Optional<String> findFault(String username, FactorProof proof) {
        Optional<String> fault = switch (proof) {
            case FactorProof.Code code -> findFaultOfCode(username, code.text());
            case FactorProof.Passkey passkey ->
                usePasskey(username, passkey) ? Optional.empty() : Optional.of("passkey");
        };
        if (fault.isEmpty()) {
            throttle.succeeded(username);
        }
        return fault;
    }

    private Optional<String> findFaultOfCode(String username, String code) {
        if (code.isBlank()) {
            return Optional.of("missing");
        }
        throttle.begin(username);
        String fault = "wrong";
        for (Factor factor : factorsOf(username)) {
            if (factor.kind() == FactorKind.AUTHENTICATOR) {
                Optional<AuthenticatorKey> key = AuthenticatorKey.decrypt(factor.secret(), username);
                if (key.isEmpty()) {
                    fault = "unreadable";
                } else if (useCode(username, factor, key.get().findStep(code, clock.now()))) {
                    return Optional.empty();
                }
            }
        }
        int used = updates.update(
                "DELETE FROM recovery_code WHERE username = ? AND hash = ?",
                List.of(username, RecoveryCodes.hash(username, code)));
        return used == 1 ? Optional.empty() : Optional.of(fault);
    }

    private boolean useCode(String username, Factor authenticator, OptionalLong step) {
        return step.isPresent() && advance(username, authenticator, step.getAsLong(), step.getAsLong() - 1);
    }

    /** A passkey cannot be guessed, so it is not throttled. Many have no counter, and always give 0. */
    private boolean usePasskey(String username, FactorProof.Passkey proof) {
        for (Factor factor : factorsOf(username)) {
            Optional<Long> counter =
                    factor.isPasskeyFor(proof.challenge().site()) ? Passkeys.verify(factor, proof) : Optional.empty();
            if (counter.isPresent()) {
                return advance(username, factor, counter.get(), Math.max(0, counter.get() - 1));
            }
        }
        return false;
    }

    private boolean advance(String username, Factor factor, long counter, long highestBefore) {
        return updates.update(
                        "UPDATE second_factor SET last_counter = ?, used_at = ? WHERE username = ? AND id = ? AND last_counter <= ?",
                        List.of(counter, clock.now().toEpochMilli(), username, factor.id(), highestBefore))
                == 1;
    }

    private List<Factor> factorsOf(String username) {
        return Factor.allOf(username, reads::forEachRow);
    }
}
