package org.kartotek.history;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.storage.StoredRecord;

/** A record's access through time. Each state of it is found by a number in the change log. */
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

    /** By the change with which each began. */
    public NavigableMap<Long, RecordAccess> states() {
        return Collections.unmodifiableNavigableMap(states);
    }

    /** The shares, and what former responsibles keep. */
    public List<DatedGrant> grants() {
        return Collections.unmodifiableList(grants);
    }

    public Instant createdAt() {
        return record.createdAt();
    }

    public LogTarget target() {
        return record.target();
    }

    /** The only way to the title: it is given to those who can read the record now. */
    public Optional<String> titleFor(Person person) {
        return Optional.of(record.metadata().title())
                .filter(title -> RecordRules.decide(person, facts()).canRead());
    }

    public RecordFacts facts() {
        return factsAt(DatedGrant.NOT_ENDED - 1).orElseThrow();
    }

    /** Empty if the record did not exist yet. */
    public Optional<RecordFacts> factsAt(long sequence) {
        return accessAt(sequence).map(access -> {
            RecordFacts own = access.facts(
                    record.authority(),
                    Restriction.NONE,
                    grants.stream()
                            .filter(dated -> dated.holdsAt(sequence))
                            .map(DatedGrant::grant)
                            .toList());
            return inherited(access)
                    .map(restrictions -> own.inheriting(Objects.requireNonNull(restrictions.floorEntry(sequence))
                            .getValue()))
                    .orElse(own);
        });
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
        states.forEach((began, access) -> inherited(access)
                .ifPresent(restrictions -> changes.addAll(restrictions
                        .subMap(began, Objects.requireNonNullElse(states.higherKey(began), DatedGrant.NOT_ENDED))
                        .keySet())));
        changes.remove(DatedGrant.NOT_ENDED);
        return changes;
    }

    private Optional<RecordAccess> accessAt(long sequence) {
        return Optional.ofNullable(states.floorEntry(sequence)).map(Map.Entry::getValue);
    }

    /** A case that failed to load must fail the request, not drop its restriction. */
    private Optional<NavigableMap<Long, Restriction>> inherited(RecordAccess access) {
        return Optional.ofNullable(access.caseId())
                .filter(caseId -> access.inherits())
                .map(caseId -> Objects.requireNonNull(caseRestrictions.get(caseId)));
    }
}
