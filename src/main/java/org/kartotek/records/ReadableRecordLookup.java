package org.kartotek.records;

import java.util.OptionalInt;
import org.kartotek.access.Person;

/** Spares reading a large case to find one readable record on it. Implemented by the index. */
public interface ReadableRecordLookup {
    /** In a read the answer is exact. In a write it may be out of date, and is only the first place to look. */
    OptionalInt readableRecord(Person person, long caseId);
}
