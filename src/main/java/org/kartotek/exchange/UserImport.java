package org.kartotek.exchange;

import java.util.Locale;
import org.kartotek.common.Edit;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.organisation.Holdings;
import org.kartotek.organisation.UserEditor;

/** Imports users. A blank cell leaves an existing user's value as it is, and records never follow a transfer. */
final class UserImport {
    private UserImport() {}

    static void run(ImportRun run, Destination destination, UserEditor editor) {
        run.eachRow(row -> {
            String username = Input.key("username", row.value("username").toLowerCase(Locale.ROOT));
            run.claim(row, "username", username);
            if (destination
                    .directory()
                    .user(username)
                    .filter(user -> !destination.authority().equals(user.authority()))
                    .isPresent()) {
                throw Refusal.conflict("key_taken", Input.quoted(username));
            }
            Edit edit = new Edit();
            row.given("name").ifPresent(name -> edit.set("name", name));
            row.given("email").ifPresent(email -> edit.set("email", email));
            row.flag("active").ifPresent(active -> edit.set("active", active));
            row.flag("limited").ifPresent(limited -> edit.set("limited", limited));
            row.given("units")
                    .ifPresent(any -> edit.set(
                            "units",
                            row.list("units").stream()
                                    .map(unit -> destination.unit("units", unit))
                                    .toList()));
            run.count(editor.save(destination.importer(), username, edit, Holdings.Transfer.STAY)
                    .outcome());
        });
    }
}
