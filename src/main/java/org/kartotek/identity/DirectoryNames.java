package org.kartotek.identity;

import java.util.List;
import org.kartotek.organisation.User;

/** Finds accounts by the name that the SCIM directory has for them. The package {@code scim} implements it. */
public interface DirectoryNames {
    /** Returns every account with this {@code userName}, in any letter case. An account that the directory has deleted has no name. */
    List<User> accountsNamed(String userName);
}
