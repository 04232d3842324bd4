package org.kartotek.review.readers;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.TextFolding;
import org.kartotek.common.UserLocale;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.organisation.PersonHistory;
import org.kartotek.organisation.PersonHistoryCache;

/** Keeps the last {@link Roster} for each language. The one for the present holds until the organisation changes. */
@ApplicationScoped
public class RosterCache {

    private record Kept(Organisation organisation, long sequence, Roster roster) {}

    @Inject
    private ChangeLog log;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private PersonHistoryCache histories;

    private final Map<Boolean, Kept> byDanish = new ConcurrentHashMap<>();

    /** Today's users under today's names, as they stood after that change. Call this inside a read. */
    public Roster at(long change) {
        Organisation organisation = organisations.current();
        long sequence = Math.min(change, log.head().organisationSequence());
        boolean danish = UserLocale.current().isDanish();
        Kept kept = byDanish.get(danish);
        if (kept == null || !kept.organisation().equals(organisation) || kept.sequence() != sequence) {
            PersonHistory people = histories.people();
            Roster roster = new Roster(organisation
                    .users()
                    .map(user -> new Roster.Member(
                            people.at(user.username(), sequence),
                            TextFolding.sortKey(user.name(), danish) + " " + user.username()))
                    .toList());
            kept = new Kept(organisation, sequence, roster);
            byDanish.put(danish, kept);
        }
        return kept.roster();
    }
}
