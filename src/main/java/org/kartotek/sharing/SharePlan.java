package org.kartotek.sharing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Gate;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.NamedParty;

/**
 * The effects that a share would have, shown to the sharer before it is made.
 *
 * @param blockedBy the gates that block a user who is named; such a share is refused
 * @param mayWiden whether the sharer may add that user to every restriction that blocks them
 * @param reached how many of the party's members pass the gates
 * @param endsWithSharer whether {@code until} is earlier than asked for, since the sharer's own access ends then
 */
public record SharePlan(
        Channel channel,
        NamedParty party,
        Right right,
        Level levelBefore,
        Level levelAfter,
        NamedParty unit,
        List<Gate> blockedBy,
        boolean mayWiden,
        long reached,
        @Nullable Instant until,
        boolean endsWithSharer) {
    public boolean raisesLevel() {
        return levelAfter != levelBefore;
    }

    public boolean blocked() {
        return !blockedBy.isEmpty();
    }

    public Refusal refusal() {
        Gate gate = blockedBy.getFirst();
        String code = switch (gate) {
            case INACTIVE -> "inactive_user";
            case LIMITED_USER -> "limited_user";
            default -> "outside_restriction." + gate.key();
        };
        return Refusal.conflict(code, party.name()).atField("party");
    }

    /** Changes with anything that the sharer was shown, so that a share can be refused if its plan is out of date. */
    public String version() {
        String version = Precondition.versionOf(
                channel.key(),
                party.party(),
                right.key(),
                levelBefore.key(),
                levelAfter.key(),
                unit.party(),
                blockedBy);
        // An end by default moves with the clock, and so is left out.
        return endsWithSharer ? Precondition.versionOf(version, until) : version;
    }
}
