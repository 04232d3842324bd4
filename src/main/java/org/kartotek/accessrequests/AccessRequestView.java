package org.kartotek.accessrequests;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Decision;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.storage.LoadedRecord;

/**
 * A request as the responsible sees it.
 *
 * @param right what the asker has now
 * @param until when the asker loses that, if they read the record only through shares that end
 * @param blockedBy the gates that are in the asker's way
 */
public record AccessRequestView(
        long id,
        long recordId,
        String title,
        NamedParty by,
        String reason,
        Instant at,
        Right right,
        @Nullable Instant until,
        List<Gate> blockedBy) {
    static AccessRequestView of(StoredAccessRequest request, LoadedRecord loaded, Organisation organisation) {
        Party party = Party.user(request.asker);
        Person asker = organisation.members(party).getFirst();
        Decision decision = RecordRules.decide(asker, loaded.facts());
        return new AccessRequestView(
                request.id,
                loaded.id(),
                loaded.record().metadata().title(),
                organisation.named(party),
                request.reason,
                Instant.ofEpochMilli(request.madeAt),
                decision.right(),
                decision.canRead() ? loaded.lastEndFor(asker).orElse(null) : null,
                decision.gates());
    }

    /** The channel that gives the least of what seems to be asked for: reading, the same right for longer, or the next right. */
    public Channel leastChannel() {
        return switch (right) {
            case NONE -> Channel.PARTICIPANT;
            case READ -> until == null ? Channel.SEND : Channel.PARTICIPANT;
            case WRITE_DOCUMENTS -> until == null ? Channel.SUPPLEMENTARY : Channel.SEND;
            case FULL_WRITE -> Channel.SUPPLEMENTARY;
        };
    }
}
