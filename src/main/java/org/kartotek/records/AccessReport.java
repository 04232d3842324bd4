package org.kartotek.records;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Gate;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.organisation.NamedParty;

/** Who has access to a record. The title is null for an auditor who cannot read it. */
public record AccessReport(
        long recordId,
        @Nullable String title,
        Level level,
        NamedParty responsible,
        NamedParty unit,
        List<NamedParty> restriction,
        List<NamedParty> caseRestriction,
        List<Entry> entries) {

    /** One user's decision, with its reasons in plain words. */
    public record Entry(NamedParty user, Right right, List<Granted> grants, List<Blocked> gates) {}

    public record Granted(Grant grant, String text) {}

    public record Blocked(Gate gate, String text) {}
}
