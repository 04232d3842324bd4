package org.kartotek.audit;

import org.jspecify.annotations.Nullable;

/** What the read log needs to know of users. The package {@code organisation} implements it, from memory. */
public interface UserLookup {
    boolean exists(String username);

    @Nullable
    String authorityOf(String username);
}
