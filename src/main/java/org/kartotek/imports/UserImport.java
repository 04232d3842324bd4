package org.kartotek.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Commands;
import org.kartotek.common.input.Input;
import org.kartotek.imports.mapping.ImportRow;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.organisation.editing.UserChange;
import org.kartotek.organisation.editing.UserEditor;

/** Imports users. A blank cell leaves an existing user's value as it is. A user who changes unit leaves their records behind. */
final class UserImport {
    private UserImport() {}

    static void run(ImportRun run, TargetAuthority target, UserEditor editor) {
        // In a file that marks active users with an x, a blank cell means no.
        boolean ticked = run.column("active")
                .map(TextFolding::comparableName)
                .collect(Collectors.toSet())
                .equals(Set.of("x", ""));
        run.eachRow(row -> {
            String username = row.key("username").orElseThrow(() -> Input.missing("username"));
            run.claim(row, "username", username);
            target.checkIsNotInOtherAuthority(Party.user(username));
            UserChange change = read(row);
            if (ticked && !change.active().isGiven()) {
                change = change.with(UserChange::active, false);
                run.warn(new FileProblem(row.line().number(), Messages.text("import.warning.ticked")));
            }
            if (row.given("units").isPresent()) {
                List<String> units = row.list("units").stream()
                        .map(unit -> target.unit("units", unit))
                        .toList();
                change = change.with(UserChange::units, units);
            }
            // With a role and no unit, the account would reach every authority.
            if (!change.units().isGiven()
                    && target.organisation().user(username).isEmpty()) {
                throw Input.missing("units");
            }
            run.count(editor.save(target.importer(), username, change, RecordTransfers.Transfer.STAY)
                    .outcome());
        });
    }

    /** Reads the cells that are not blank, apart from the units, which have to be looked up. */
    private static UserChange read(ImportRow row) {
        Map<String, Object> cells = new HashMap<>();
        row.given("name").ifPresent(name -> cells.put("name", name));
        row.given("email").ifPresent(email -> cells.put("email", email));
        row.given("roles").ifPresent(any -> cells.put("roles", row.list("roles")));
        row.flag("active").ifPresent(active -> cells.put("active", active));
        row.flag("limited").ifPresent(limited -> cells.put("limited", limited));
        return Commands.of(UserChange.class, cells);
    }
}
