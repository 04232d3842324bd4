package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.OptionalInt;
import org.kartotek.access.Person;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.AccessSnapshot;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.ReadableRecordLookup;

/** Finds a readable record on a case through the index, so that opening a large case need not load its records. */
@ApplicationScoped
public class IndexedRecordLookup implements ReadableRecordLookup {
    @Inject
    private AccessIndex accessIndex;

    @Inject
    private ChangeLog log;

    @Override
    public OptionalInt findReadableRecord(Person person, long caseId) {
        AccessSnapshot records = log.isWriting() ? accessIndex.lastIndexed() : accessIndex.now();
        return Arrays.stream(records.onCase(caseId, records.readable(person))).findFirst();
    }
}
