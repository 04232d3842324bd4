package org.kartotek.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
import org.kartotek.audit.ChangeLog;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Value;
import org.kartotek.records.Viewer;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.ShareEndWriter;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;
import org.kartotek.store.Clock;

/** Reads the end that a caller gives a share, and decides who may change one. */
@ApplicationScoped
public class ShareEnds {

    @Inject
    private Settings settings;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    @Inject
    private ShareMaker maker;

    @Inject
    private ShareEndWriter writer;

    /** The end of a new share: the given one, or else the organisation's default. Null is no end. */
    @Nullable
    Instant ofNewShare(Channel channel, Value<String> given) {
        if (given.isGiven() || channel.isMetadata()) {
            return read(given);
        }
        int days = settings.ofOrganisation(Setting.SHARE_DAYS).count();
        return days == 0 ? null : now().plus(Duration.ofDays(days));
    }

    /** Null is no end. */
    public @Nullable Instant read(Value<String> given) {
        Instant until = given.end();
        if (until != null && !until.isAfter(now())) {
            throw Refusal.invalid(given.name(), "invalid_value.pastEnd");
        }
        return until;
    }

    /** For a viewer who may withdraw the share, and so bring its end forward. Putting it off takes more. */
    public void change(Viewer viewer, LoadedRecord loaded, StoredGrant share, @Nullable Instant wanted) {
        Instant until = ShareRules.putsOff(share.until(), wanted) ? putOff(viewer, loaded, share, wanted) : wanted;
        writer.changeEnd(viewer.username(), loaded.record(), share, until);
    }

    private @Nullable Instant putOff(Viewer viewer, LoadedRecord loaded, StoredGrant share, @Nullable Instant wanted) {
        Grant grant = share.grant();
        Channel channel = share.channel().orElseThrow();
        if (viewer.person().benefitsFrom(grant.party())) {
            throw Refusal.forbidden("own_share").atField("until");
        }
        SharePlan anew = maker.plan(viewer, loaded, channel, grant.party(), wanted);
        // The responsible can give a manager any right up to the maximum, whatever their own default is.
        boolean setsRight =
                channel == Channel.SUPPLEMENTARY && ShareRules.maySetManagersRight(viewer.person(), loaded.facts());
        Right couldGive = setsRight ? settings.ofOrganisation(Setting.SUPPLEMENTARY_RIGHT_MAX) : anew.right();
        if (!loaded.rightOf(viewer.person()).atLeast(channel.rightNeeded()) || !couldGive.atLeast(grant.right())) {
            throw Refusal.forbidden(
                            "right_required.putOff",
                            grant.right(),
                            viewer.organisation().name(loaded.facts().responsible()))
                    .atField("until");
        }
        if (anew.blocked()) {
            throw anew.refusal().atField("until");
        }
        Instant until = anew.until();
        if (!ShareRules.putsOff(share.until(), until)) {
            throw Refusal.conflict("ends_with_sharer", Messages.end(Objects.requireNonNull(until)))
                    .atField("until");
        }
        return until;
    }

    private Instant now() {
        return log.isWriting() ? log.change().at() : clock.now();
    }
}
