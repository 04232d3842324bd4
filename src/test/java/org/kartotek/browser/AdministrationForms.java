package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kartotek.support.Client;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;

/** The forms of the organisation, the defaults and recovery. */
final class AdministrationForms {
    private final Town town;
    private final Client admin;
    private String lostRecord;

    AdministrationForms(Town town) {
        this.town = town;
        this.admin = town.admin();
    }

    List<FormUse> all() {
        List<FormUse> uses = new ArrayList<>();
        List.of(organisation(), users(), recovery(), mailboxes(), installation())
                .forEach(uses::addAll);
        return uses;
    }

    private List<FormUse> organisation() {
        List<FormUse> uses = new ArrayList<>();
        uses.add(new FormUse("a new unit", "ida", "/admin/unit?parent=town~")
                .type("Heads", "Erik", "erik~")
                .type("Name", "Parks")
                .type("Key", "parks~")
                .send("Save")
                .stores(() -> admin.get("/units/parks~")));
        for (String kind : List.of("team", "group")) {
            uses.add(new FormUse("a new " + kind, "ida", "/admin/set?kind=" + kind)
                    .type("Members", "Erik", "erik~")
                    .type("Name", "Gardeners of the " + kind)
                    .type("Key", "gardeners~")
                    .send("Save")
                    .stores(() -> admin.get("/" + kind + "s/gardeners~")));
        }
        uses.add(new FormUse("a large group", "ida", this::largeGroup)
                .type("Add members", "Erik", "erik~")
                .type("Remove members", "Bo", "zmany100~")
                .send("Save")
                .stores(() -> {
                    assertThat(admin.get("/groups/many~").body()).doesNotContain(town.own("\"bo~"));
                    return admin.get("/groups/many~");
                }));
        uses.add(new FormUse("finding a unit", "ida", "/admin/units")
                .type("Find a unit by name or key", "pay", "Payroll")
                .send("Search"));
        uses.add(new FormUse("finding a group", "ida", "/admin/sets?kind=group")
                .type("Find by name or key", "garden", "Gardeners")
                .send("Search"));
        uses.add(new FormUse("a unit in the set-up", "ida", "/admin/setup?step=units")
                .type("Name", "Roads")
                .type("Key", "roads~")
                .send("Add the unit")
                .stores(() -> admin.get("/units/roads~")));
        uses.add(new FormUse("a user in the set-up", "ida", "/admin/setup")
                .type("Name", "Lee Berg")
                .type("Username", "lee~")
                .typeSecret("Password", Town.STRONG_PASSWORD)
                .send("Add the user")
                .stores(() -> admin.get("/users/lee~")));
        return uses;
    }

    private List<FormUse> users() {
        return List.of(
                new FormUse("a new user", "ida", "/admin/user")
                        .after(page -> page.pick("Primary unit", "Hr").tick("Must be changed"))
                        .type("Other units", "Payroll", "payroll~")
                        .type("Username", "kim~")
                        .type("Name", "Kim Holm")
                        .type("E-mail", "kim@town.example")
                        .typeSecret("Password", Town.STRONG_PASSWORD)
                        .send("Save")
                        .stores(() -> town.as("kim", Town.STRONG_PASSWORD).get("/users/kim~")),
                move("They follow", "Parks", "parks~").send("Save", "Confirm and save"),
                move("They stay", "Roads", "parks~").send("Save"),
                new FormUse("a sign-on link", "admin", "/admin/user?username=lee~")
                        .type("Subject at the identity provider", "subject-of-lee~")
                        .send("Save the link")
                        .stores(() -> admin.get("/users/lee~/identity")),
                new FormUse("a password's reset", "ida", "/admin/user?username=lee~")
                        .after(page -> page.tick("Must be changed"))
                        .typeSecret("New password", "another-password")
                        .send("Reset password")
                        .stores(
                                () -> new Client(Portal.address())
                                        .signIn(town.own("lee~"), "another-password")
                                        .get("/units"),
                                "Town"),
                new FormUse("finding a user", "ida", "/admin/users")
                        .type("Name, username or unit", "holm", "q=holm")
                        .send("Search")
                        .leadsToAddressWith());
    }

    private FormUse move(String choice, String unit, String recordEndsIn) {
        return new FormUse("moving a user: " + choice, "ida", this::kimWithARecord)
                .after(page -> page.pick("Primary unit", unit).press("Save").tick(choice))
                .type("Name", "Kim Holm", "user:kim~")
                .stores(() -> town.as("kim").get("/records?limit=1"), "\"unit\":\"" + recordEndsIn);
    }

    private List<FormUse> recovery() {
        return List.of(
                new FormUse("recovering a record", "ida", "/admin/recover")
                        .after(page -> page.fill("Record number", lostRecord()))
                        .type("Responsible", "Fay", "fay~")
                        .type("Reason", "The owner has left")
                        .send("Recover", "Confirm and save")
                        .stores(() -> admin.get("/audit?action=record_recovered&record=" + lostRecord)),
                new FormUse("selecting cases to recover", "ida", this::findingsWithALostCase)
                        .after(page -> page.check("Select all on this page"))
                        .send("Recover selected")
                        .shows("Recover 1 case"),
                new FormUse("recovering many cases", "ida", "/review/findings?kind=unreachable_case")
                        .after(page -> page.press("Recover all 1"))
                        .type("Only those whose responsible is", "Old", "Lost permit")
                        .type("New responsible", "Fay", "user:fay~")
                        .type("Reason", "The unit is gone", "Lost permit")
                        .send("Continue", "Confirm and save")
                        .stores(() -> town.as("fay").get("/cases?q=permit")));
    }

    /** Nothing listens on their port. */
    private List<FormUse> mailboxes() {
        List<FormUse> uses = new ArrayList<>();
        Map<String, String> levels = Map.of("involved", "Involved:", "unit", "Unit:", "all", "All:");
        levels.forEach((level, label) -> {
            FormUse use = new FormUse("a mailbox at the level " + level, "ida", "/admin/mailbox")
                    .after(page -> page.pick("Unit", "Hr")
                            .tick(label)
                            .tick("Paused")
                            .tick(level.equals("all") ? "OAuth 2" : "A password"))
                    .type("Access restricted to", "Anna", "user:anna~")
                    .type("Name", "Post for " + level)
                    .type("Key", level + "~")
                    .type("IMAP server", "127.0.0.1:1")
                    .type("Username", "post")
                    .type("Folder", "Letters")
                    .typeSecret("Password or client secret", "hidden-word");
            if (level.equals("all")) {
                use.type("Token address", "https://127.0.0.1:1/token")
                        .type("Client id", "kartotek")
                        .type("OAuth scope", "imap");
            }
            uses.add(use.send("Save").stores(() -> admin.get("/mailboxes/" + level + "~"), "\"level\":\"" + level));
        });
        uses.add(new FormUse("checking a mailbox", "ida", () -> {
                    admin.put("/mailboxes/unit~", "{paused: false}").is(200);
                    return "/admin/mailbox?key=unit~";
                })
                .sendBy(page -> page.press("Check now").shows("does not answer"))
                .stores(() -> admin.put("/mailboxes/unit~", "{paused: true}"), "unreachable"));
        return uses;
    }

    private List<FormUse> installation() {
        return List.of(
                new FormUse("the defaults", "admin", "/admin/defaults")
                        .after(page -> page.choose("Level of records made from e-mails", "Unit"))
                        .type("Shares end after this many days", "3650", "\"shareDays\":3650")
                        .send("Save")
                        .stores(() -> admin.get("/settings"), "\"emailLevel\":\"unit\""),
                new FormUse("a backup", "admin", "/admin/backups")
                        // The list may hold an earlier backup, so only the page's message shows that this one is done.
                        .sendBy(page -> page.press("Back up now").shows(".zip has been written"))
                        .stores(() -> admin.get("/backups"), ".zip"),
                new FormUse("a rebuild of the index", "admin", "/jobs")
                        .send("Rebuild the index")
                        .stores(() -> admin.get("/jobs?limit=1"), "\"kind\":\"index_rebuild\",\"status\":\"done\""));
    }

    private String largeGroup() {
        List<String> members = new ArrayList<>(IntStream.rangeClosed(1, 100)
                .mapToObj(number -> "zmany" + number + "~")
                .toList());
        admin.importFile(
                        "users?authority=town~&default.units=payroll~&default.name=Many",
                        "username\n" + String.join("\n", members))
                .is(200);
        members.add("bo~");
        town.putSet("group:many", members).is(201);
        return "/admin/set?kind=group&key=many~";
    }

    private String kimWithARecord() {
        town.as("kim").record("{title: 'Lawn', level: 'unit'}");
        return "/admin/user?username=kim~";
    }

    private String lostRecord() {
        if (lostRecord == null) {
            lostRecord = town.withRole("leaver", "auditor")
                    .post("/records", "{title: 'Left behind'}")
                    .id();
            admin.patch("/users/leaver~", Map.of("active", false)).is(200);
        }
        return lostRecord;
    }

    private String findingsWithALostCase() {
        admin.put("/units/old~", "{name: 'Old', parent: 'town~'}").is(201);
        town.as("ida")
                .importFile("cases?default.unit=old~", "title\nLost permit")
                .is(200);
        return "/review/findings?kind=unreachable_case";
    }
}
