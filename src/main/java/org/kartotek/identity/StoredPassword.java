package org.kartotek.identity;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "credential")
public class StoredPassword {
    @Id
    String username;

    @Column(name = "password_hash")
    String hash;

    @Column(name = "must_change")
    boolean mustChange;
    /** The change that set this password. Sessions and tokens carry a copy, and lapse when it differs. */
    long stamp;

    protected StoredPassword() {}

    StoredPassword(String username, String hash, boolean mustChange, long stamp) {
        this.username = username;
        this.hash = hash;
        this.mustChange = mustChange;
        this.stamp = stamp;
    }
}
