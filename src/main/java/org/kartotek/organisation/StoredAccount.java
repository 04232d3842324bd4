package org.kartotek.organisation;

import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
public class StoredAccount {
    @Id
    private String username;

    private String name;
    private @Nullable String email;

    @Embedded
    private AccountStatus status;

    private long began;

    protected StoredAccount() {}

    public StoredAccount(User user, long sequence) {
        username = user.username();
        name = user.name();
        email = user.email();
        status = new AccountStatus(user);
        began = sequence;
    }

    String username() {
        return username;
    }

    /** Takes the user's values. If that changes the status, it returns the old status for the caller to store. */
    public Optional<PastAccountStatus> update(User user, long sequence) {
        name = user.name();
        email = user.email();
        if (status.matches(user)) {
            return Optional.empty();
        }
        PastAccountStatus past = new PastAccountStatus(username, status, began, sequence);
        status = new AccountStatus(user);
        began = sequence;
        return Optional.of(past);
    }

    User toUser(List<String> units, @Nullable String authority) {
        return status.toUser(username, name, email, units, authority);
    }

    long began() {
        return began;
    }

    AccountStatus status() {
        return status;
    }
}
