package org.kartotek.records;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.Action;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.Notices;

/** Lets an administrator give a record that nobody can open to a new responsible, without seeing it. */
@Stateless
public class RecoveryService {
    @Inject
    private Guard guard;

    @Inject
    private RecordWriter records;

    @Inject
    private CaseWriter cases;

    @Inject
    private Notices notices;

    @Writes
    public void recover(Caller caller, String recordId, Edit edit) {
        Viewer viewer = guard.viewer(caller);
        RecordFile file = guard.administrable(viewer, recordId);
        edit.allowOnly(List.of("responsible", "reason"));
        Directory directory = viewer.directory();
        RecordFacts facts = file.facts();
        Party responsible = directory.party("responsible", edit.text("responsible"), facts.authority());
        if (!responsible.isUser()) {
            throw Refusal.invalid("responsible", "invalid_value.user");
        }
        String reason = Input.required("reason", edit.text("reason"), Limits.MESSAGE);
        if (directory.members(Party.authority(facts.authority())).stream()
                .anyMatch(person -> RecordRules.decide(person, facts).canRead())) {
            throw Refusal.conflict("not_locked_out").at("record");
        }

        Person person = directory.members(responsible).getFirst();
        RecordAccess access = file.record()
                .access()
                .heldBy(responsible, Holder.of(directory, responsible, null).unit())
                .restrictedTo(facts.restriction().admitting(person));
        records.revise(
                viewer.username(),
                Action.RECORD_RECOVERED,
                file,
                file.record().metadata(),
                access,
                new Differences().set("reason", reason));
        cases.admit(viewer.username(), file, person);
        LockOuts.checkResponsible(directory, file.facts());
        notices.tell(person.username(), Notices.Topic.RECOVERED, viewer.username(), recordId);
    }
}
