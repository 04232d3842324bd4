package org.kartotek.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Party;
import org.kartotek.audit.TrailReader;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.DatedGrant;

/** When shares were last used. */
public record ShareUse(Organisation directory, Map<Long, Map<String, TrailReader.Use>> uses) {
    /** The last time since it was made that a member of its party, other than the sharer, opened the record. */
    public Optional<Instant> last(long recordId, DatedGrant share) {
        return uses.getOrDefault(recordId, Map.of()).entrySet().stream()
                .filter(use -> !use.getKey().equals(share.origin().by())
                        && directory.members(Party.user(use.getKey())).stream()
                                .anyMatch(person -> person.isIn(share.grant().party())))
                .map(use -> use.getValue().last())
                .filter(last -> !last.isBefore(share.origin().at()))
                .max(Comparator.naturalOrder());
    }
}
