package org.kartotek.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Channel;
import org.kartotek.access.Gate;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.access.ShareRules;
import org.kartotek.access.SharingPolicy;
import org.kartotek.audit.Action;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.CaseWriter;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.records.storage.StoredGrant;
import org.kartotek.settings.Settings;

/** Works out what a share would do, and makes it. The caller has checked the sharer's right and the input. */
@ApplicationScoped
public class ShareMaker {

    @Inject
    private RecordWriter writer;

    @Inject
    private CaseWriter caseWriter;

    @Inject
    private Settings settings;

    /** {@code wantedEnd} is null for none. */
    public SharePlan plan(
            Viewer viewer, LoadedRecord loaded, Channel channel, Party party, @Nullable Instant wantedEnd) {
        Optional<Instant> ownEnd = loaded.lastEndFor(viewer.person()).filter(end -> ShareRules.putsOff(end, wantedEnd));
        Organisation organisation = viewer.organisation();
        RecordFacts facts = loaded.facts();
        Right sharersRight = loaded.rightOf(viewer.person());
        List<Person> members = organisation.members(party);
        List<Gate> gates = party.isUser() ? RecordRules.gates(members.getFirst(), facts) : List.of();
        boolean mayWiden = !gates.isEmpty()
                && gates.stream().allMatch(gate -> mayWiden(viewer.person(), sharersRight, loaded, gate));
        long reached = members.stream()
                .filter(member -> RecordRules.gates(member, facts).isEmpty())
                .count();
        SharingPolicy policy = settings.sharingPolicy(viewer.username());
        return new SharePlan(
                channel,
                organisation.named(party),
                policy.rightGiven(channel, sharersRight),
                facts.level(),
                policy.levelAfter(channel, sharersRight, party, facts),
                organisation.named(Party.unit(facts.unit())),
                gates,
                mayWiden,
                reached,
                ownEnd.orElse(wantedEnd),
                ownEnd.isPresent());
    }

    /** A user whom a gate blocks is refused, unless {@code widen} is set and the sharer may add them to the restrictions. */
    public StoredGrant make(Viewer viewer, LoadedRecord loaded, SharePlan plan, String message, boolean widen) {
        Party party = plan.party().party();
        if (plan.blocked()) {
            if (!widen || !plan.mayWiden()) {
                throw plan.refusal();
            }
            addToRestrictions(
                    viewer, loaded, viewer.organisation().members(party).getFirst());
        }
        StoredGrant share = writer.share(
                viewer.username(), loaded.record(), plan.channel(), party, plan.right(), message, plan.until());
        RecordAccess access = loaded.record().access();
        writer.changeAccess(
                viewer.username(),
                Action.LEVEL_RAISED,
                loaded,
                access.atLevel(access.level().max(plan.levelAfter())));
        return share;
    }

    private static boolean mayWiden(Person sharer, Right sharersRight, LoadedRecord loaded, Gate gate) {
        return switch (gate) {
            case RECORD_RESTRICTION -> sharersRight == Right.FULL_WRITE;
            case CASE_RESTRICTION -> {
                StoredCase onCase = loaded.caseSeenBy(sharer).orElse(null);
                yield onCase != null && CaseRules.edits(sharer, onCase.facts()) && CaseRules.maySetRestriction(sharer);
            }
            default -> false;
        };
    }

    private void addToRestrictions(Viewer viewer, LoadedRecord loaded, Person recipient) {
        RecordAccess access = loaded.record().access();
        RecordAccess widened = access.restrictedTo(access.restriction().admitting(recipient));
        writer.changeAccess(viewer.username(), Action.RECORD_EDITED, loaded, widened);
        caseWriter.addToRestriction(viewer.username(), loaded, recipient);
    }
}
