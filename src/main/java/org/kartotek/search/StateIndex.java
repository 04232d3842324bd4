package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.Archive;
import org.kartotek.store.Rows;

/** Every fact on which access to a record has ever depended, so that a past moment costs what the present does. */
@ApplicationScoped
public class StateIndex extends SpanIndex {
    @Inject
    private ChangeLog log;

    @Inject
    private Archive archive;

    private volatile @Nullable RecordsAt latest;

    /** Call it inside a read. The answer stays true afterwards, since the past does not change. */
    public RecordsAt at(long sequence) {
        return at(current(), sequence);
    }

    public RecordsAt now() {
        return at(log.head().sequence());
    }

    /** After the last change that has been indexed, which a write can ask for too. */
    RecordsAt reached() {
        SpanStore store = store();
        return at(store, store.reach.position().sequence());
    }

    private RecordsAt at(SpanStore store, long sequence) {
        RecordsAt known = latest;
        if (known != null && known.sequence == sequence && known.store.equals(store)) {
            return known;
        }
        RecordsAt made = new RecordsAt(store, Math.toIntExact(sequence));
        if (sequence == store.reach.position().sequence()) {
            latest = made;
        }
        return made;
    }

    @Override
    protected String name() {
        return "states";
    }

    @Override
    protected int apply(SpanStore.Update update, long after, long upTo) {
        FactWriter facts = new FactWriter(update);
        ChangeLog.Touched touched = log.touched(after, upTo, action -> true);
        Rows.batches(touched.records())
                .forEach(batch -> archive.load(batch).forEach(dossier -> {
                    facts.putRecord(dossier.id(), dossier.authority(), dossier.states());
                    facts.putGrants(dossier.id(), dossier.createdAt(), dossier.grants());
                }));
        Rows.batches(touched.cases())
                .forEach(batch -> archive.cases(batch)
                        .forEach(past -> facts.putCase(past.id(), past.authority(), past.restrictions())));
        return 0;
    }
}
