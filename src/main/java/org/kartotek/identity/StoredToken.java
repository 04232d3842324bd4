package org.kartotek.identity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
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

    protected StoredToken() {}

    StoredToken(String secret, SignIn signIn, String name, Instant at, Duration lifetime) {
        this.hash = Sha256.of(secret);
        this.username = signIn.username();
        this.sessionVersion = signIn.sessionVersion();
        this.name = name;
        this.madeAt = at.toEpochMilli();
        this.expiresAt = at.plus(lifetime).toEpochMilli();
    }

    String id() {
        return hash.substring(0, 16);
    }

    boolean hasExpired(Instant now) {
        return expiresAt <= now.toEpochMilli();
    }
}
