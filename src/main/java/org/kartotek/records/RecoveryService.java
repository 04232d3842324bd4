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
import org.kartotek.organisation.Role;

/** Lets an administrator give a stranded record or case to a new responsible, without seeing it. */
@Stateless
public class RecoveryService {
    private record Request(Person person, Holder holder, String reason) {
        static Request of(Directory directory, String authority, Edit edit) {
            edit.allowOnly(List.of("responsible", "reason"));
            Party responsible = directory.party("responsible", edit.text("responsible"), authority);
            if (!responsible.isUser()) {
                throw Refusal.invalid("responsible", "invalid_value.user");
            }
            return new Request(
                    directory.members(responsible).getFirst(),
                    Holder.of(directory, responsible, null),
                    Input.required("reason", edit.text("reason"), Limits.MESSAGE));
        }
    }

    @Inject
    private Guard guard;

    @Inject
    private RecordFiles files;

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
        RecordFacts facts = file.facts();
        Request request = Request.of(viewer.directory(), facts.authority(), edit);
        if (!RecordRules.isStranded(viewer.directory().members(Party.authority(facts.authority())), facts)) {
            throw Refusal.conflict("not_locked_out").at("record");
        }
        RecordAccess access = file.record()
                .access()
                .heldBy(request.holder().responsible(), request.holder().unit())
                .restrictedTo(facts.restriction().admitting(request.person()));
        records.revise(
                viewer.username(),
                Action.RECORD_RECOVERED,
                file,
                file.record().metadata(),
                access,
                new Differences().set("reason", request.reason()));
        cases.admit(viewer.username(), file, request.person());
        LockOuts.checkResponsible(viewer.directory(), file.facts());
        notices.tell(request.person().username(), Notices.Topic.RECOVERED, viewer.username(), recordId);
    }

    /** The new responsible must be able to read a record on the case, unless it has none left. */
    @Writes
    public void recoverCase(Caller caller, String caseId, Edit edit) {
        Viewer viewer = guard.viewer(caller);
        StoredCase stored = guard.caseByRole(viewer, caseId, Role.ADMINISTRATOR);
        viewer.user().require(Role.ADMINISTRATOR);
        String authority = stored.facts().authority();
        Request request = Request.of(viewer.directory(), authority, edit);
        if (viewer.directory().members(Party.authority(authority)).stream()
                .anyMatch(person -> guard.opens(person, stored))) {
            throw Refusal.conflict("not_locked_out.case");
        }
        if (files.idsOnCase(stored.id()).isEmpty()) {
            stored.startAfresh();
        }
        cases.recover(
                viewer.username(),
                stored,
                stored.details()
                        .heldBy(request.holder())
                        .restrictedTo(stored.facts().restriction().admitting(request.person())),
                request.reason());
        if (!guard.opens(request.person(), stored)) {
            throw Refusal.conflict(
                            "would_lock_out.noRecord",
                            viewer.directory().name(request.person().party()))
                    .at("responsible");
        }
        notices.tell(request.person().username(), Notices.Topic.CASE_RECOVERED, viewer.username(), stored.number());
    }
}
