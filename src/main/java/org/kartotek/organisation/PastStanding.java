package org.kartotek.organisation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "account_past")
public class PastStanding {
    // Unique, since an entry in the change log is about one account.
    @Id
    long ended;

    String username;

    @Embedded
    Standing standing;

    long began;

    protected PastStanding() {}

    PastStanding(String username, Standing standing, long began, long ended) {
        this.username = username;
        this.standing = standing;
        this.began = began;
        this.ended = ended;
    }
}
