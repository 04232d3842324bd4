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
public class AccountRow {
    @Id
    private String username;

    private String name;
    private @Nullable String email;

    @Embedded
    private Standing standing;

    private long began;

    protected AccountRow() {}

    AccountRow(User user, long sequence) {
        username = user.username();
        name = user.name();
        email = user.email();
        standing = new Standing(user);
        began = sequence;
    }

    String username() {
        return username;
    }

    /** Returns the standing that this ends, if it ends one. */
    Optional<PastStanding> become(User user, long sequence) {
        name = user.name();
        email = user.email();
        if (standing.describes(user)) {
            return Optional.empty();
        }
        PastStanding past = new PastStanding(username, standing, began, sequence);
        standing = new Standing(user);
        began = sequence;
        return Optional.of(past);
    }

    User toUser(List<String> units, @Nullable String authority) {
        return standing.toUser(username, name, email, units, authority);
    }

    long began() {
        return began;
    }

    Standing standing() {
        return standing;
    }
}
