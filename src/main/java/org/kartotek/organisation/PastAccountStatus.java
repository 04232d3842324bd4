package org.kartotek.organisation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A status that an account had between two positions in the change log. */
@Entity
@Table(name = "account_past")
public class PastAccountStatus {
    // The position is unique, since an entry in the change log is about one account.
    @Id
    long ended;

    String username;

    @Embedded
    AccountStatus status;

    long began;

    protected PastAccountStatus() {}

    PastAccountStatus(String username, AccountStatus status, long began, long ended) {
        this.username = username;
        this.status = status;
        this.began = began;
        this.ended = ended;
    }
}
