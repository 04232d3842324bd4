package org.kartotek.review.readers;

import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.audit.TrailReader;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.DatedGrant;

/** Tells when shares were last used, from the read log's uses by record and username. */
public record ShareUse(Organisation organisation, Map<Long, Map<String, TrailReader.Use>> uses) {
    /** When a member of the share's party, other than the sharer, last opened the record after the share was made. */
    public Optional<Instant> lastUsed(long recordId, DatedGrant share) {
        return uses.getOrDefault(recordId, Map.of()).entrySet().stream()
                .filter(use -> !use.getKey().equals(share.origin().by())
                        && organisation.members(Party.user(use.getKey())).stream()
                                .anyMatch(person -> person.isIn(share.grant().party())))
                .map(use -> use.getValue().last())
                .filter(last -> !last.isBefore(share.origin().at()))
                .max(Comparator.naturalOrder());
    }
}
