package org.kartotek.identity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An account's password hash, which is empty if it has no password, and its session version. */
@Entity
@Table(name = "credential")
public class StoredPassword {
    @Id
    String username;

    @Column(name = "password_hash")
    String hash;

    @Column(name = "must_change")
    boolean mustChange;
    /** See {@link SessionVersions}. */
    @Column(name = "stamp")
    long sessionVersion;

    protected StoredPassword() {}

    StoredPassword(String username, String hash, boolean mustChange, long sessionVersion) {
        this.username = username;
        this.hash = hash;
        this.mustChange = mustChange;
        this.sessionVersion = sessionVersion;
    }
}
