package org.kartotek.sharing;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.StoredGrant;

/** A share as one reader sees it. The message is null if there is none, or if the reader may not see it.
 * One that has {@code expired} counts as {@code withdrawn} too.
 */
public record ShareView(
        long id,
        Channel channel,
        NamedParty party,
        Right right,
        NamedParty by,
        Instant at,
        @Nullable String message,
        @Nullable LocalDate deadline,
        @Nullable Instant until,
        boolean expired,
        boolean withdrawn,
        boolean mayWithdraw,
        boolean mayChangeRight) {

    static ShareView of(StoredGrant share, RecordFacts facts, Viewer viewer) {
        Grant grant = share.grant();
        Grant.Origin origin = share.origin();
        Channel channel = share.channel().orElseThrow();
        Person reader = viewer.person();
        boolean live = share.isLive();
        boolean seesMessage = ShareRules.seesMessage(reader, channel, origin.by(), grant.party(), !live);
        boolean mayWithdraw = live
                && ShareRules.mayWithdraw(
                        reader, RecordRules.decide(reader, facts).right(), origin.by());
        boolean mayChangeRight =
                live && channel == Channel.SUPPLEMENTARY && ShareRules.maySetManagersRight(reader, facts);
        return new ShareView(
                origin.id(),
                channel,
                viewer.organisation().named(grant.party()),
                grant.right(),
                viewer.organisation().named(Party.user(origin.by())),
                origin.at(),
                seesMessage ? Input.blankToNull(share.message()) : null,
                share.deadline(),
                share.until(),
                share.hasExpired(),
                !live,
                mayWithdraw,
                mayChangeRight);
    }

    public String version() {
        return until == null ? Precondition.versionOf(id, right.key()) : Precondition.versionOf(id, right.key(), until);
    }
}
