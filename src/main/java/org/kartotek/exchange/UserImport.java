package org.kartotek.exchange;

import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Edit;
import org.kartotek.common.Folding;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;
import org.kartotek.exchange.sheets.Remark;
import org.kartotek.organisation.Holdings;
import org.kartotek.organisation.UserEditor;

/** Imports users. A blank cell leaves an existing user's value as it is, and records never follow a transfer. */
final class UserImport {
    private UserImport() {}

    static void run(ImportRun run, Destination destination, UserEditor editor) {
        // Where the active are ticked off with an x, a blank is how the file says no.
        boolean ticked = run.column("active")
                .map(Folding::name)
                .collect(Collectors.toSet())
                .equals(Set.of("x", ""));
        run.eachRow(row -> {
            String username = row.key("username").orElseThrow(() -> Input.missing("username"));
            run.claim(row, "username", username);
            destination.checkIsOwn(Party.user(username));
            Edit edit = new Edit();
            row.given("name").ifPresent(name -> edit.set("name", name));
            row.given("email").ifPresent(email -> edit.set("email", email));
            row.given("roles").ifPresent(any -> edit.set("roles", row.list("roles")));
            row.flag("active").ifPresent(active -> edit.set("active", active));
            row.flag("limited").ifPresent(limited -> edit.set("limited", limited));
            if (ticked && !edit.has("active")) {
                edit.set("active", false);
                run.warn(new Remark(row.line().number(), Messages.text("import.warning.ticked")));
            }
            row.given("units")
                    .ifPresent(any -> edit.set(
                            "units",
                            row.list("units").stream()
                                    .map(unit -> destination.unit("units", unit))
                                    .toList()));
            // With a role and no unit, the account would reach every authority.
            if (!edit.has("units") && destination.directory().user(username).isEmpty()) {
                throw Input.missing("units");
            }
            run.count(editor.save(destination.importer(), username, edit, Holdings.Transfer.STAY)
                    .outcome());
        });
    }
}
