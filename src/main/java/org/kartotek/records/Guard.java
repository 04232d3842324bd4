package org.kartotek.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.kartotek.access.CaseRules;
import org.kartotek.access.Right;
import org.kartotek.common.Caller;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Directories;
import org.kartotek.organisation.Directory;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;

/** The door to records and cases. What the viewer cannot open is refused exactly as if it did not exist. */
@ApplicationScoped
public class Guard {
    @Inject
    private Directories directories;

    @Inject
    private RecordFiles files;

    public Viewer viewer(Caller caller) {
        Directory directory = directories.current();
        User user = directory.actor(caller);
        return new Viewer(user, directory.person(user), directory);
    }

    Optional<RecordFile> readable(Viewer viewer, String id) {
        return files.find(id).filter(file -> file.rightOf(viewer.person()).atLeast(Right.READ));
    }

    RecordFile record(Viewer viewer, String id, Right needed) {
        RecordFile file = readable(viewer, id).orElseThrow(() -> Refusal.notFound("record"));
        require(viewer, file, needed);
        return file;
    }

    /** For questions about access, which an auditor may ask of a record that they cannot read. */
    RecordFile reviewable(Viewer viewer, String id) {
        return byRole(viewer, id, Role.AUDITOR).orElseGet(() -> record(viewer, id, Right.READ));
    }

    /** For recovery, which an administrator does without reading the record. */
    RecordFile administrable(Viewer viewer, String id) {
        RecordFile file = byRole(viewer, id, Role.ADMINISTRATOR).orElseGet(() -> record(viewer, id, Right.READ));
        viewer.user().require(Role.ADMINISTRATOR);
        return file;
    }

    private Optional<RecordFile> byRole(Viewer viewer, String id, Role role) {
        return viewer.user().has(role)
                ? files.find(id)
                        .filter(file -> viewer.user().reaches(file.record().authority()))
                : Optional.empty();
    }

    void require(Viewer viewer, RecordFile file, Right needed) {
        Right held = file.rightOf(viewer.person());
        if (!held.atLeast(needed)) {
            throw Refusal.forbidden(
                    "right_required",
                    needed,
                    held,
                    viewer.directory().name(file.record().access().responsible()));
        }
    }

    Optional<StoredCase> openable(Viewer viewer, String id) {
        return Input.id(id).stream()
                .boxed()
                .flatMap(key -> files.cases(List.of(key)).values().stream())
                .findFirst()
                .filter(found -> CaseRules.opens(
                        viewer.person(),
                        found.facts(),
                        () -> files.onCase(found.id())
                                .anyMatch(file -> file.rightOf(viewer.person()).atLeast(Right.READ))));
    }

    StoredCase openCase(Viewer viewer, String id) {
        return openable(viewer, id).orElseThrow(() -> Refusal.notFound("case").at("case"));
    }
}
