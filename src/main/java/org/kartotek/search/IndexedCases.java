package org.kartotek.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.OptionalInt;
import org.kartotek.access.Person;
import org.kartotek.audit.ChangeLog;
import org.kartotek.records.CaseLookup;

@ApplicationScoped
public class IndexedCases implements CaseLookup {
    @Inject
    private StateIndex states;

    @Inject
    private ChangeLog log;

    @Override
    public OptionalInt readableRecord(Person person, long caseId) {
        RecordsAt records = log.isWriting() ? states.reached() : states.now();
        return Arrays.stream(records.onCase(caseId, records.readable(person))).findFirst();
    }
}
