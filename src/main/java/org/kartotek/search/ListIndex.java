package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.Catalogue;
import org.kartotek.store.Rows;

/** Records and cases as they are now, for lists and search. */
@ApplicationScoped
public class ListIndex extends Index {
    static final String NAME = "lists";

    @Inject
    private Catalogue catalogue;

    @Override
    String name() {
        return NAME;
    }

    @Override
    void apply(IndexStore store, long after, List<ChangeLog.Touch> touches) throws IOException {
        for (List<Long> batch : Rows.batches(catalogue.recordsTouched(touches)).toList()) {
            for (Catalogue.RecordEntry record : catalogue.records(batch)) {
                store.put(Documents.of(record));
            }
        }
        for (List<Long> batch : Rows.batches(touches.stream()
                        .flatMap(touch -> Stream.ofNullable(touch.caseId()))
                        .distinct()
                        .toList())
                .toList()) {
            for (Catalogue.CaseEntry entry : catalogue.cases(batch)) {
                store.put(Documents.of(entry));
            }
        }
    }
}
