package org.kartotek.history;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.StoredRecord;

/** The facts that decide access to one record, as they were at any position in the change log. */
public final class AccessHistory {
    private final StoredRecord record;
    private final NavigableMap<Long, RecordAccess> states;
    private final Map<Long, NavigableMap<Long, Restriction>> caseRestrictions;
    private final List<DatedGrant> grants;

    AccessHistory(
            StoredRecord record,
            NavigableMap<Long, RecordAccess> states,
            Map<Long, NavigableMap<Long, Restriction>> caseRestrictions,
            List<DatedGrant> grants) {
        this.record = record;
        this.states = states;
        this.caseRestrictions = caseRestrictions;
        this.grants = grants;
    }

    public long id() {
        return record.id();
    }

    public String authority() {
        return record.authority();
    }

    /** The key is the number of the change with which the state began. */
    public NavigableMap<Long, RecordAccess> states() {
        return Collections.unmodifiableNavigableMap(states);
    }

    /** The shares, and the right to read that each former responsible keeps. */
    public List<DatedGrant> grants() {
        return Collections.unmodifiableList(grants);
    }

    public Instant createdAt() {
        return record.createdAt();
    }

    public LogTarget target() {
        return record.target();
    }

    /** Gives the title only to someone who can read the record now. This class exposes it in no other way. */
    public Optional<String> titleFor(Person person) {
        boolean canRead = RecordRules.decide(person, facts()).canRead();
        return canRead ? Optional.of(record.metadata().title()) : Optional.empty();
    }

    public RecordFacts facts() {
        return factsAt(DatedGrant.NOT_ENDED - 1).orElseThrow();
    }

    /** Returns nothing if the record did not exist yet. */
    public Optional<RecordFacts> factsAt(long sequence) {
        Map.Entry<Long, RecordAccess> state = states.floorEntry(sequence);
        if (state == null) {
            return Optional.empty();
        }
        List<Grant> held = grants.stream()
                .filter(dated -> dated.holdsAt(sequence))
                .map(DatedGrant::grant)
                .toList();
        RecordFacts facts = state.getValue().facts(record.authority(), Restriction.NONE, held);
        NavigableMap<Long, Restriction> inherited = inheritedRestrictions(state.getValue());
        if (inherited == null) {
            return Optional.of(facts);
        }
        Restriction ofCase =
                Objects.requireNonNull(inherited.floorEntry(sequence)).getValue();
        return Optional.of(facts.inheriting(ofCase));
    }

    /** Oldest first, with those that have been withdrawn. A share whose right was changed comes once for each right. */
    public List<DatedGrant> shares() {
        return grants.stream().filter(dated -> dated.grant().isShare()).toList();
    }

    /** The share with its latest right. */
    public DatedGrant share(long id) {
        return shares().reversed().stream()
                .filter(share -> share.origin().id() == id)
                .findFirst()
                .orElseThrow();
    }

    public List<DatedGrant> liveShares() {
        return shares().stream()
                .filter(share -> share.ended() == DatedGrant.NOT_ENDED)
                .toList();
    }

    /** The changes after which the facts may differ from before. The first is the record's creation. */
    public NavigableSet<Long> changes() {
        NavigableSet<Long> changes = new TreeSet<>(states.keySet());
        grants.forEach(dated -> changes.addAll(List.of(dated.began(), dated.ended())));
        states.forEach((began, access) -> {
            NavigableMap<Long, Restriction> inherited = inheritedRestrictions(access);
            if (inherited != null) {
                long ended = Objects.requireNonNullElse(states.higherKey(began), DatedGrant.NOT_ENDED);
                changes.addAll(inherited.subMap(began, ended).keySet());
            }
        });
        changes.remove(DatedGrant.NOT_ENDED);
        return changes;
    }

    /** When each share that held after that change was then set to end. One with no end is left out. */
    public Map<Grant, Instant> endsAt(long sequence) {
        Map<Grant, Instant> ends = new HashMap<>();
        for (DatedGrant dated : grants) {
            Instant until = dated.until();
            if (until != null && dated.holdsAt(sequence)) {
                ends.put(dated.grant(), until);
            }
        }
        return ends;
    }

    /** When the share was set to end as of that change, also if it no longer held. */
    public @Nullable Instant endOfShare(long id, long sequence) {
        return shares().reversed().stream()
                .filter(share -> share.origin().id() == id && share.began() <= sequence)
                .findFirst()
                .map(DatedGrant::until)
                .orElse(null);
    }

    private @Nullable NavigableMap<Long, Restriction> inheritedRestrictions(RecordAccess access) {
        Long caseId = access.caseId();
        if (caseId == null || !access.inherits()) {
            return null;
        }
        // If the case was not loaded, the request must fail rather than go on without the restriction.
        return Objects.requireNonNull(caseRestrictions.get(caseId));
    }
}
