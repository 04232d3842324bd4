package org.kartotek.organisation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kartotek.common.TextFolding;
import org.kartotek.common.UserLocale;

/** Keeps all users in order of name, for each language, until the organisation changes. */
@ApplicationScoped
public class UsersByName {

    /** No two users have the same sort key. */
    public record Entry(String username, String sortKey) {}

    private record Sorted(Organisation organisation, List<Entry> users) {}

    private final Map<Boolean, Sorted> byDanish = new ConcurrentHashMap<>();

    /** The organisation must be a committed one, since a write's own copy may still change. */
    public List<Entry> of(Organisation organisation) {
        boolean danish = UserLocale.current().isDanish();
        Sorted known = byDanish.get(danish);
        if (known == null || !known.organisation().equals(organisation)) {
            List<Entry> users = organisation
                    .users()
                    .map(user -> new Entry(
                            user.username(), TextFolding.sortKey(user.name(), danish) + " " + user.username()))
                    .sorted(Comparator.comparing(Entry::sortKey))
                    .toList();
            known = new Sorted(organisation, users);
            byDanish.put(danish, known);
        }
        return known.users();
    }
}
