package org.kartotek.records.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Person;
import org.kartotek.access.Restriction;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.records.model.CaseDetails;
import org.kartotek.records.model.CaseUpdate;
import org.kartotek.store.Clock;

/** Stores changes to cases, each with its log entry. The caller has checked access and input. */
@ApplicationScoped
public class CaseWriter {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    public StoredCase create(
            String actor,
            Action action,
            String authority,
            String number,
            CaseDetails details,
            @Nullable String importKey) {
        long id = log.change().nextNumber("case");
        long sequence =
                log.change().log(actor, action, new LogTarget(authority, null, id, null), created(details, number));
        StoredCase created = new StoredCase(id, authority, number, details, importKey, sequence);
        entities.persist(created);
        return created;
    }

    public void revise(String actor, StoredCase stored, CaseDetails details) {
        if (!details.equals(stored.details())) {
            update(actor, stored, new CaseUpdate(stored.revision(), details));
        }
    }

    public void update(String actor, StoredCase stored, CaseUpdate update) {
        long sequence = log.change().log(actor, actionOf(stored, update), stored.target(), differences(stored, update));
        stored.apply(update, sequence).ifPresent(entities::persist);
        entities.flush();
    }

    /** Adds the person to the case's restriction, if it keeps them from this record. */
    public void addToRestriction(String actor, LoadedRecord loaded, Person person) {
        StoredCase onCase = loaded.onCase();
        if (onCase != null && loaded.record().access().inherits()) {
            revise(
                    actor,
                    onCase,
                    onCase.details().restrictedTo(onCase.facts().restriction().admitting(person)));
        }
    }

    /** The year and the authority's next running number in it, passing over numbers that came with an import. */
    public String nextNumber(String authority, Predicate<String> taken) {
        int year = clock.today().getYear();
        String number;
        do {
            number = year + "-" + log.change().nextNumber("case/" + authority + "/" + year);
        } while (taken.test(number));
        return number;
    }

    static Action actionOf(StoredCase before, CaseUpdate update) {
        if (update.recoveryReason() != null) {
            return Action.CASE_RECOVERED;
        }
        Restriction after = Objects.requireNonNull(update.details()).restriction();
        return after.equals(before.details().restriction()) ? Action.CASE_EDITED : Action.CASE_RESTRICTED;
    }

    static Differences differences(StoredCase before, CaseUpdate update) {
        Differences differences = Objects.requireNonNull(update.details()).differencesFrom(before.details());
        String reason = update.recoveryReason();
        return reason == null ? differences : differences.set("reason", reason);
    }

    static Differences created(CaseDetails details, String number) {
        return details.differencesFrom(null).set("number", number);
    }
}
