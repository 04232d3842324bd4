package org.kartotek.records;

import java.util.OptionalInt;
import org.kartotek.access.Person;

/** Finds one readable record on a case without reading them all. The access index implements it. */
public interface ReadableRecordLookup {
    /** In a read the answer is exact. In a write it may be out of date, and is only the first place to look. */
    OptionalInt findReadableRecord(Person person, long caseId);
}
