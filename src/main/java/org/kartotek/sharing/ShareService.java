package org.kartotek.sharing;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Keyed;
import org.kartotek.access.Party;
import org.kartotek.access.Reason;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Precondition;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Shares a record, changes the right or the end of a share, and withdraws one. */
@Stateless
public class ShareService {
    @Inject
    private AccessGuard guard;

    @Inject
    private RecordWriter writer;

    @Inject
    private ShareMaker maker;

    @Inject
    private Settings settings;

    @Inject
    private ShareEnds ends;

    /** Oldest first, withdrawn shares included. */
    @Reads
    public List<ShareView> list(Caller caller, RecordId recordId) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        RecordFacts facts = loaded.facts();
        return loaded.grants().stream()
                .filter(grant -> grant.channel().isPresent())
                .map(share -> ShareView.of(share, facts, viewer))
                .toList();
    }

    /** Says what the share would do, without making it. */
    @Reads
    public SharePlan plan(Caller caller, RecordId recordId, NewShare newShare) {
        Viewer viewer = guard.viewer(caller);
        return plan(viewer, guard.requireRecord(viewer, recordId, Right.READ), newShare);
    }

    /** The precondition is checked against {@link SharePlan#version}. */
    @Writes
    public ShareView share(Caller caller, RecordId recordId, NewShare newShare, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        SharePlan plan = plan(viewer, loaded, newShare);
        precondition.check(plan.version());
        boolean widen = newShare.widenRestriction().orElse(false);
        StoredGrant share = maker.make(viewer, loaded, plan, newShare.message().orElse(""), widen);
        share.setDeadline(newShare.deadline().orNull());
        return ShareView.of(share, loaded.facts(), viewer);
    }

    @Writes
    public void withdraw(Caller caller, RecordId recordId, ShareId shareId, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        StoredGrant share = requireLiveShare(loaded, shareId);
        ShareView view = ShareView.of(share, loaded.facts(), viewer);
        requireMayWithdraw(viewer, loaded.facts(), view);
        precondition.check(view.version());
        writer.withdraw(viewer.username(), loaded.record(), share);
    }

    /** Changes the right, the end or both. */
    @Writes
    public ShareView change(
            Caller caller, RecordId recordId, ShareId shareId, ShareChange change, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireRecord(viewer, recordId, Right.READ);
        StoredGrant share = requireLiveShare(loaded, shareId);
        RecordFacts facts = loaded.facts();
        ShareView before = ShareView.of(share, facts, viewer);
        boolean changesRight = change.right().isGiven() || !change.until().isGiven();
        if (changesRight && !ShareRules.maySetManagersRight(viewer.person(), facts)) {
            throw Refusal.forbidden(
                    "right_required.responsible", viewer.organisation().name(facts.responsible()));
        }
        requireMayWithdraw(viewer, facts, before);
        precondition.check(before.version());
        change.refuseUnknownFields();
        Instant until = ends.read(change.until());
        if (changesRight) {
            changeRight(viewer, loaded, share, change.right().oneOf(Setting.RIGHTS));
        }
        if (change.until().isGiven()) {
            ends.change(viewer, loaded, share, until);
        }
        return ShareView.of(share, facts, viewer);
    }

    private void changeRight(Viewer viewer, LoadedRecord loaded, StoredGrant share, Right right) {
        Grant grant = share.grant();
        if (grant.reason() != Reason.SUPPLEMENTARY) {
            throw Refusal.conflict("right_is_fixed").atField("right");
        }
        Right maximum = settings.ofOrganisation(Setting.SUPPLEMENTARY_RIGHT_MAX);
        if (right != grant.right() && !maximum.atLeast(right)) {
            throw Refusal.conflict("above_maximum", maximum).atField("right");
        }
        writer.changeRight(viewer.username(), loaded.record(), share, right);
    }

    private static void requireMayWithdraw(Viewer viewer, RecordFacts facts, ShareView share) {
        if (!share.mayWithdraw()) {
            throw Refusal.forbidden(
                    "right_required.withdraw",
                    share.by().name(),
                    viewer.organisation().name(facts.responsible()));
        }
    }

    private SharePlan plan(Viewer viewer, LoadedRecord loaded, NewShare newShare) {
        // The right that is needed depends on the channel, so this one field is read before the access check.
        Channel named = Keyed.find(
                        Channel.class, String.valueOf(newShare.channel().text()))
                .orElse(null);
        if (named != null) {
            guard.requireRight(viewer, loaded, named.rightNeeded());
        }
        newShare.refuseUnknownFields();
        RecordFacts facts = loaded.facts();
        FieldErrors errors = new FieldErrors();
        // An invalid channel counts as a request, so that the deadline is not reported as invalid too.
        Channel channel = errors.value(() -> newShare.channel().oneOf(NewShare.CHANNELS), Channel.REQUEST);
        Party party = errors.value(
                () -> recipient(viewer, facts, newShare), viewer.user().party());
        errors.run(() -> newShare.message().orElse(""));
        errors.run(() -> {
            if (newShare.deadline().orNull() != null && channel != Channel.REQUEST) {
                throw Refusal.invalid("deadline", "invalid_value.deadline");
            }
        });
        Instant until = errors.<@Nullable Instant>value(() -> ends.ofNewShare(channel, newShare.until()), null);
        errors.finish();
        return maker.plan(viewer, loaded, channel, party, until);
    }

    private static Party recipient(Viewer viewer, RecordFacts facts, NewShare newShare) {
        Party party = viewer.organisation().requireParty(newShare.party(), facts.authority());
        if (party.equals(viewer.user().party())) {
            throw Refusal.invalid("party", "share_with_self");
        }
        return party;
    }

    private static StoredGrant requireLiveShare(LoadedRecord loaded, ShareId id) {
        return loaded.grants().stream()
                .filter(grant -> grant.isLive()
                        && grant.channel().isPresent()
                        && ShareId.of(grant.origin().id()).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("share"));
    }
}
