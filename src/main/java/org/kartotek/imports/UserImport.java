package org.kartotek.imports;

import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.Input;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.UserEditor;

/** Imports users. A blank cell leaves an existing user's value as it is, and records never follow a transfer. */
final class UserImport {
    private UserImport() {}

    static void run(ImportRun run, TargetAuthority target, UserEditor editor) {
        // Where the active are ticked off with an x, a blank is how the file says no.
        boolean ticked = run.column("active")
                .map(TextFolding::name)
                .collect(Collectors.toSet())
                .equals(Set.of("x", ""));
        run.eachRow(importRow -> {
            String username = importRow.key("username").orElseThrow(() -> Input.missing("username"));
            run.claim(importRow, "username", username);
            target.checkIsOwn(Party.user(username));
            Edit edit = new Edit();
            importRow.given("name").ifPresent(name -> edit.set("name", name));
            importRow.given("email").ifPresent(email -> edit.set("email", email));
            importRow.given("roles").ifPresent(any -> edit.set("roles", importRow.list("roles")));
            importRow.flag("active").ifPresent(active -> edit.set("active", active));
            importRow.flag("limited").ifPresent(limited -> edit.set("limited", limited));
            if (ticked && !edit.has("active")) {
                edit.set("active", false);
                run.warn(new FileProblem(importRow.line().number(), Messages.text("import.warning.ticked")));
            }
            importRow
                    .given("units")
                    .ifPresent(any -> edit.set(
                            "units",
                            importRow.list("units").stream()
                                    .map(unit -> target.unit("units", unit))
                                    .toList()));
            // With a role and no unit, the account would reach every authority.
            if (!edit.has("units") && target.directory().user(username).isEmpty()) {
                throw Input.missing("units");
            }
            run.count(editor.save(target.importer(), username, edit, RecordTransfers.Transfer.STAY)
                    .outcome());
        });
    }
}
