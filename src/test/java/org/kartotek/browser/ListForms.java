package org.kartotek.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.kartotek.support.Client;
import org.kartotek.support.Town;

/** The forms in and around lists, and those that move records and edit their details. */
final class ListForms {

    private final Town town;
    private final Client anna;
    private String record;
    private String caseId;

    ListForms(Town town) {
        this.town = town;
        this.anna = town.as("anna");
    }

    List<FormUse> all() {
        List<FormUse> uses = new ArrayList<>(List.of(
                new FormUse("a case with its first record", "anna", "/cases/edit")
                        .type("Title", "The gate", "")
                        .type("Title of the first record", "Squeaking")
                        .type("Text of the first record", "At night")
                        .send("Save")
                        .stores(() -> anna.get("/records/"
                                + anna.get("/records?limit=1").each("id").getFirst())),
                new FormUse("details in place", "anna", fresh("/records/view?id="))
                        .after(page -> page.press("Edit details"))
                        .type("Title", "A better title")
                        .type("Date", "2.1.2027", "2027-01-02")
                        .type("Deadline", "1.5.2077", "2077-05-01")
                        .type("Keywords", "iron")
                        .send("Save details")
                        .stores(() -> anna.get("/records/" + record)),
                new FormUse("leaving the details", "anna", fresh("/records/view?id="))
                        .send("Edit details")
                        .shows("Save details"),
                new FormUse("a favourite", "anna", fresh("/records/view?id="))
                        .sendBy(page -> page.check("Add to favourites"))
                        .stores(() -> anna.get("/favourites"), "Latch"),
                new FormUse("a reply in the pane", "anna", this::chatInPane)
                        .type("Reply to Anna", "One more thing")
                        .send("Reply")
                        .stores(() -> anna.get("/records/" + record + "/conversations")),
                new FormUse("turning shortcuts off", "anna", "/home")
                        .after(page -> page.press("Keyboard shortcuts"))
                        .send("Turn shortcuts off")
                        .stores(() -> anna.get("/preferences"), "\"shortcuts\":false"),
                new FormUse("selecting a case's records", "anna", this::caseWithRecord)
                        .after(page -> page.check("Select all on this page"))
                        .send("Move or copy selected")
                        .shows("Move or copy 1 record"),
                columns(() -> "/records/list", "Type"),
                columns(() -> "/cases/list", "Unit"),
                columns(() -> "/cases/view?id=" + caseId, "Keywords")));
        for (String choice : List.of("Move", "Copy")) {
            uses.add(new FormUse(choice + " to a case", "anna", fresh("/records/move?id="))
                    .after(page -> page.tick(choice + ":"))
                    .type("Case", "The gate")
                    .send("Continue", "Confirm and save")
                    .shows(choice.equals("Move") ? "Moved: 1" : "Copies made: 1"));
        }
        return uses;
    }

    private FormUse columns(Supplier<String> address, String column) {
        return new FormUse("the column " + column, "anna", address)
                .after(page -> page.press("Columns").tick(column))
                .send("Save columns")
                .stores(() -> anna.get("/preferences"), "\"" + column.toLowerCase(Locale.ROOT) + "\"");
    }

    private Supplier<String> fresh(String page) {
        return () -> {
            record = town.annasRecord("{title: 'Latch'}");
            return page + record;
        };
    }

    private String chatInPane() {
        String address = fresh("/records/list?selected=").get();
        anna.share("/records/" + record, "chat", "user:dina~");
        return address;
    }

    private String caseWithRecord() {
        caseId = anna.post("/cases", "{title: 'Hinges', recordTitle: 'Rust'}")
                .is(201)
                .id();
        return "/cases/view?id=" + caseId;
    }
}
