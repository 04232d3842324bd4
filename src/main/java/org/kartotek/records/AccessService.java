package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kartotek.access.Decision;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.organisation.Directory;

/** Who can see a record, and why. For its readers, and for the auditors of its authority. */
@Stateless
public class AccessService {
    @Inject
    private Guard guard;

    @Reads
    public AccessReport report(Caller caller, String recordId) {
        Viewer viewer = guard.viewer(caller);
        RecordFile file = guard.reviewable(viewer, recordId);
        Directory directory = viewer.directory();
        RecordFacts facts = file.facts();
        List<AccessReport.Entry> entries = new ArrayList<>();
        directory.members(Party.authority(facts.authority())).forEach(person -> {
            Decision decision = RecordRules.decide(person, facts);
            if (decision.canRead()) {
                entries.add(Explanations.explain(directory, person, decision));
            }
        });
        entries.sort(Comparator.comparing(AccessReport.Entry::right)
                .reversed()
                .thenComparing(entry -> entry.user().name()));
        return new AccessReport(
                file.id(),
                file.rightOf(viewer.person()).atLeast(Right.READ)
                        ? file.record().metadata().title()
                        : null,
                facts.level(),
                directory.named(facts.responsible()),
                directory.named(Party.unit(facts.unit())),
                directory.named(facts.restriction().parties()),
                directory.named(facts.inherited().parties()),
                entries);
    }

    /** One colleague's decision, also when it is "none". */
    @Reads
    public AccessReport.Entry explain(Caller caller, String recordId, String username) {
        Viewer viewer = guard.viewer(caller);
        RecordFacts facts = guard.reviewable(viewer, recordId).facts();
        Person person = viewer.directory().person(viewer.directory().visibleUser(viewer.user(), username));
        return Explanations.explain(viewer.directory(), person, RecordRules.decide(person, facts));
    }
}
