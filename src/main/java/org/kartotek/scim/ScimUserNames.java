package org.kartotek.scim;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.kartotek.identity.DirectoryNames;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.User;
import org.kartotek.store.EntityLoader;

/** An account's {@code userName} is the one that the directory last gave it. Until then it is the username. */
@ApplicationScoped
public class ScimUserNames implements DirectoryNames {
    @Inject
    private OrganisationCache organisations;

    @Inject
    private EntityLoader entityLoader;

    @Override
    public List<User> accountsNamed(String userName) {
        Map<String, DirectoryEntry> entries = entityLoader.loadTable(DirectoryEntry.class).stream()
                .collect(Collectors.toMap(entry -> entry.party, entry -> entry));
        return organisations
                .current()
                .users()
                .filter(user -> {
                    DirectoryEntry entry =
                            entries.getOrDefault(user.party().toString(), new DirectoryEntry(user.party()));
                    return !entry.removed && differOnlyInCase(entry.userNameOf(user), userName);
                })
                .toList();
    }

    /** Both cases are compared, since one alone would take some other letter for the same, such as the Kelvin sign for a k. */
    private static boolean differOnlyInCase(String one, String other) {
        return one.toLowerCase(Locale.ROOT).equals(other.toLowerCase(Locale.ROOT))
                && one.toUpperCase(Locale.ROOT).equals(other.toUpperCase(Locale.ROOT));
    }
}
