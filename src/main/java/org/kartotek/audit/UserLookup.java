package org.kartotek.audit;

import org.jspecify.annotations.Nullable;

/** What the read log needs to know of users. Implemented where the organisation is kept, without asking the database. */
public interface UserLookup {
    boolean exists(String username);

    @Nullable
    String authorityOf(String username);
}
