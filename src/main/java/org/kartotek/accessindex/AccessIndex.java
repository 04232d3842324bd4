package org.kartotek.accessindex;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.jspecify.annotations.Nullable;
import org.kartotek.audit.ChangeLog;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.store.Rows;

/** Every fact on which access to a record has ever depended, so that a past moment costs what the present does. */
@ApplicationScoped
public class AccessIndex extends SpanIndex {
    @Inject
    private ChangeLog log;

    @Inject
    private AccessHistoryRepository histories;

    private volatile @Nullable AccessSnapshot latest;

    /** Call it inside a read. The answer stays true afterwards, since the past does not change. */
    public AccessSnapshot at(long sequence) {
        return at(current(), sequence);
    }

    public AccessSnapshot now() {
        return at(log.head().sequence());
    }

    /** After the last change that has been indexed, which a write can ask for too. */
    AccessSnapshot reached() {
        SpanStore store = store();
        return at(store, store.reach.position().sequence());
    }

    private AccessSnapshot at(SpanStore store, long sequence) {
        AccessSnapshot known = latest;
        if (known != null && known.sequence == sequence && known.store.equals(store)) {
            return known;
        }
        AccessSnapshot made = new AccessSnapshot(store, Math.toIntExact(sequence));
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
        SpanWriter facts = new SpanWriter(update);
        ChangeLog.Touched touched = log.touched(after, upTo, action -> true);
        Rows.batches(touched.records())
                .forEach(batch -> histories.load(batch).forEach(history -> {
                    facts.putRecord(history.id(), history.authority(), history.states());
                    facts.putGrants(history.id(), history.createdAt(), history.grants());
                }));
        Rows.batches(touched.cases())
                .forEach(batch -> histories
                        .cases(batch)
                        .forEach(past -> facts.putCase(past.id(), past.authority(), past.restrictions())));
        return 0;
    }
}
