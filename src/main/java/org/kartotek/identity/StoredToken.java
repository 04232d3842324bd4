package org.kartotek.identity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.kartotek.common.Sha256;

/** An API token, of which only the hash is kept. */
@Entity
@Table(name = "token")
public class StoredToken {
    @Id
    String hash;

    String username;

    @Column(name = "stamp")
    long sessionVersion;

    @Column(name = "made_at")
    long madeAt;

    String name;

    @Column(name = "expires_at")
    long expiresAt;

    @Column(name = "for_enrolment")
    boolean forEnrolment;

    protected StoredToken() {}

    StoredToken(String secret, SignIn signIn, TokenService.Terms terms, Instant at) {
        this.hash = Sha256.of(secret);
        this.username = signIn.username();
        this.sessionVersion = signIn.sessionVersion();
        this.name = terms.name();
        this.forEnrolment = terms.forEnrolment();
        this.madeAt = at.toEpochMilli();
        this.expiresAt = at.plus(terms.lifetime()).toEpochMilli();
    }

    String id() {
        return hash.substring(0, 16);
    }

    boolean hasExpired(Instant now) {
        return expiresAt <= now.toEpochMilli();
    }
}
