package org.kartotek.records;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.kartotek.access.Grant;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Target;

/** A record's access through time. Each state of it is found by a number in the change log. */
public final class Dossier {
    /** The end of what has not ended. */
    public static final long STILL = Long.MAX_VALUE;

    /** A grant, with the right that it had from one change up to another. */
    public record DatedGrant(Grant grant, long began, long ended) {
        public boolean holdsAt(long sequence) {
            return began <= sequence && sequence < ended;
        }

        public Grant.Origin origin() {
            return Objects.requireNonNull(grant.origin());
        }
    }

    private final StoredRecord record;
    private final NavigableMap<Long, RecordAccess> states;
    private final Map<Long, NavigableMap<Long, Restriction>> caseRestrictions;
    private final List<DatedGrant> grants;

    Dossier(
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

    public Target target() {
        return record.target();
    }

    /** The only way to the title: it is given to those who can read the record now. */
    public Optional<String> titleFor(Person person) {
        return Optional.of(record.metadata().title())
                .filter(title -> RecordRules.decide(person, facts()).canRead());
    }

    public RecordFacts facts() {
        return factsAt(STILL - 1).orElseThrow();
    }

    /** Empty if the record did not exist yet. */
    public Optional<RecordFacts> factsAt(long sequence) {
        return accessAt(sequence).map(access -> {
            RecordFacts own = access.facts(
                    record.authority(),
                    null,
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
        return shares().stream().filter(share -> share.ended() == STILL).toList();
    }

    /** The changes after which the facts may differ from before. The first is the record's creation. */
    public NavigableSet<Long> changes() {
        NavigableSet<Long> changes = new TreeSet<>(states.keySet());
        grants.forEach(dated -> changes.addAll(List.of(dated.began(), dated.ended())));
        states.forEach((began, access) -> inherited(access)
                .ifPresent(restrictions -> changes.addAll(restrictions
                        .subMap(began, Objects.requireNonNullElse(states.higherKey(began), STILL))
                        .keySet())));
        changes.remove(STILL);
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
