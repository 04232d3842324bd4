package org.kartotek.organisation;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.UserLookup;
import org.kartotek.store.EntityLoader;

/** Keeps the organisation in memory, and loads it again when the change log says that it has changed. */
@ApplicationScoped
public class OrganisationCache implements UserLookup {
    private record Loaded(long sequence, Organisation organisation) {}

    @PersistenceContext
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    @Inject
    private ChangeLog log;

    @Inject
    private EntityLoader entityLoader;

    private volatile Loaded loaded = new Loaded(0, new Organisation());

    /** The organisation as this transaction sees it, its own changes included. */
    public Organisation current() {
        if (transaction.getResource(Organisation.class) instanceof Organisation draft) {
            return draft;
        }
        long sequence = log.head().organisationSequence();
        Loaded known = loaded;
        // A cached copy that is newer than this read means that a commit overtook the read, which is then run again.
        if (known.sequence() < sequence) {
            known = new Loaded(sequence, load());
            keepIfNewer(known);
        }
        return known.organisation();
    }

    @Override
    public @Nullable String authorityOf(String username) {
        return loaded.organisation().user(username).map(User::authority).orElse(null);
    }

    @Override
    public boolean exists(String username) {
        return loaded.organisation().user(username).isPresent();
    }

    /** Returns this write's own copy to change. Nobody else sees it until the write commits. */
    public Organisation draft() {
        if (transaction.getResource(Organisation.class) == null) {
            Organisation draft = current().copy();
            transaction.putResource(Organisation.class, draft);
            log.afterCommit(sequence -> keepIfNewer(new Loaded(sequence, draft)));
        }
        return current();
    }

    private synchronized void keepIfNewer(Loaded newer) {
        if (newer.sequence() > loaded.sequence()) {
            loaded = newer;
        }
    }

    private Organisation load() {
        Organisation organisation = new Organisation();
        Map<String, StoredUnit> units = entityLoader.loadTable(StoredUnit.class).stream()
                .collect(Collectors.toMap(StoredUnit::key, row -> row));
        units.values().forEach(row -> organisation.put(row.toUnit(units)));

        Map<String, List<String>> unitsOfUser = new HashMap<>();
        Map<Party, List<String>> membersOfSet = new HashMap<>();
        for (Object[] row : entities.createQuery(
                        "SELECT m.username, m.party FROM Membership m WHERE m.ended IS NULL", Object[].class)
                .getResultList()) {
            String username = (String) row[0];
            Party party = Party.of((String) row[1]);
            if (party.kind() == Party.Kind.UNIT) {
                unitsOfUser.computeIfAbsent(username, key -> new ArrayList<>()).add(party.key());
            } else {
                membersOfSet.computeIfAbsent(party, key -> new ArrayList<>()).add(username);
            }
        }
        for (StoredAccount row : entityLoader.loadTable(StoredAccount.class)) {
            List<String> unitKeys = unitsOfUser.getOrDefault(row.username(), List.of());
            String authority = unitKeys.isEmpty()
                    ? null
                    : organisation.unit(unitKeys.getFirst()).orElseThrow().authority();
            organisation.put(row.toUser(unitKeys, authority));
        }
        entityLoader
                .loadTable(StoredSet.class)
                .forEach(row -> organisation.put(row.toSet(membersOfSet.getOrDefault(row.party(), List.of()))));
        entityLoader.loadTable(StoredRetirement.class).forEach(row -> organisation.retire(row.party()));
        entityLoader.loadTable(StoredDeputyPeriod.class).stream()
                .filter(StoredDeputyPeriod::isActing)
                .forEach(row -> organisation.setDeputy(row.username(), row.deputy(), true));
        return organisation;
    }
}
