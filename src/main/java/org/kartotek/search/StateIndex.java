package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.Archive;
import org.kartotek.records.Catalogue;
import org.kartotek.records.Dossier;
import org.kartotek.store.Rows;

/** One document for each state that a record's access has been in, so that a past moment costs what the present does. */
@ApplicationScoped
public class StateIndex extends Index {
    static final String NAME = "states";

    @Inject
    private Catalogue catalogue;

    @Inject
    private Archive archive;

    /** Call it inside a read. The answer stays true afterwards, since the past does not change. */
    public RecordsAt at(long sequence) {
        catchUp();
        return new RecordsAt(this, sequence);
    }

    @Override
    String name() {
        return NAME;
    }

    @Override
    void apply(IndexStore store, long after, List<ChangeLog.Touch> touches) throws IOException {
        for (List<Long> batch : Rows.batches(catalogue.recordsTouched(touches)).toList()) {
            for (Dossier dossier : archive.load(batch)) {
                NavigableSet<Long> changes = dossier.changes();
                // States that had ended by then are in the index already.
                for (long began : changes.tailSet(Objects.requireNonNullElse(changes.floor(after), after))) {
                    store.put(RecordsAt.document(
                            dossier, began, Objects.requireNonNullElse(changes.higher(began), Dossier.STILL)));
                }
            }
        }
    }
}
