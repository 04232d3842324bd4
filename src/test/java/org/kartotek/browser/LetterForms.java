package org.kartotek.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Town;
import org.kartotek.support.WordFiles;

/** The forms for correspondents, templates, versions, approvals and sending. */
final class LetterForms {

    private static final String LIS =
            "{role: 'recipient', name: 'Lis Ørum', email: 'lis~@example.org', address: 'Birch Road'}";

    private final Town town;
    private final Client anna;
    private final Path word;
    private String record;

    LetterForms(Town town, Path folder) throws IOException {
        this.town = town;
        this.anna = town.as("anna");
        this.word = Files.write(folder.resolve("permit.docx"), WordFiles.withParagraphs("Dear {{recipient.name}}"));
    }

    List<FormUse> all() {
        return Stream.of(correspondents(), templates(), letters(), sending())
                .flatMap(List::stream)
                .toList();
    }

    private List<FormUse> correspondents() {
        return List.of(
                new FormUse("a correspondent", "anna", fresh("/contacts/edit?record=", ""))
                        .after(page -> page.fill("Name", "Omar Haddad").choose("Role", "Copy to"))
                        .type("Postal address", "3 Ash Close")
                        .type("E-mail", "omar@example.org")
                        .type("Civil or company number", "020280-1234")
                        .send("Save")
                        .stores(() -> part(""), "\"role\":\"copy\",\"name\":\"Omar Haddad\""),
                new FormUse("a party from the first record", "anna", fresh("/cases/edit?record=", ", type: 'outbound'"))
                        .type("Title", "Lis and her carport")
                        .send("Save")
                        .stores(() -> anna.get("/cases?q=carport"), "\"role\":\"party\""),
                new FormUse("finding contacts", "anna", "/contacts/list")
                        .type("Name, address or number", "haddad")
                        .send("Search")
                        .leadsToAddressWith(),
                new FormUse("a contact's columns", "anna", "/contacts/view?key=020280-1234")
                        .after(page -> page.press("Columns").tick("Sender"))
                        .send("Save columns")
                        .stores(() -> anna.get("/preferences"), "\"sender\""),
                new FormUse("selecting a contact's records", "anna", "/contacts/view?key=020280-1234")
                        .after(page -> page.check("Select all on this page"))
                        .send("Change selected")
                        .shows("1 record"),
                new FormUse("records of a contact", "anna", "/records/list")
                        .after(page -> page.press("Filters"))
                        .type("Contact", "Omar", "contact=c")
                        .send("Search")
                        .leadsToAddressWith(),
                new FormUse("cases by party and deadline", "anna", "/cases/list")
                        .after(page -> page.press("Filters"))
                        .type("Responsible", "Anna", "responsible=user:anna~")
                        .type("Contact", "Omar", "contact=c")
                        .type("Date from", "1.1.2020", "dateFrom=2020-01-01")
                        .type("Date to", "1.1.2077", "dateTo=2077-01-01")
                        .type("Deadline from", "2.1.2020", "deadlineFrom=2020-01-02")
                        .type("Deadline to", "2.1.2077", "deadlineTo=2077-01-02")
                        .send("Search")
                        .leadsToAddressWith(),
                new FormUse("another unit's overview", "anna", "/cases/unit")
                        .type("Unit", "Payroll", "unit=payroll~")
                        .send("Show")
                        .leadsToAddressWith(),
                new FormUse("catching up mails", "ida", "/admin/mailboxes")
                        .send("Fill them in")
                        .shows("Mails that got correspondents"));
    }

    private List<FormUse> templates() {
        Supplier<Answer> stored = () -> town.as("ida").get("/templates");
        return List.of(
                new FormUse("a letterhead", "ida", "/admin/template?kind=letterhead")
                        .after(page -> page.tick("The envelope's window"))
                        .type("Name", "HR's own")
                        .type("Authority or unit", "Hr", "hr~")
                        .type("Heading", "People")
                        .type("Return address", "Town hall")
                        .type("Details of the letter", "On {{date}}")
                        .type("Foot of each page", "Open on Mondays")
                        .type("Answers by e-mail go to", "hr@example.org")
                        .send("Save")
                        .stores(stored, "\"windowOnRight\":true"),
                new FormUse("a standard text", "ida", "/admin/template?kind=text")
                        .type("Name", "Receipt")
                        .type("Standard text", "Dear {{recipient.name}}")
                        .send("Save")
                        .stores(stored),
                new FormUse("a Word template", "ida", "/admin/template?kind=word")
                        .after(page -> page.attach("Word file (.docx)", word))
                        .type("Name", "Permit")
                        .send("Save")
                        .stores(stored, "permit.docx"));
    }

    private List<FormUse> letters() {
        return List.of(
                new FormUse("a reply to the sender", "anna", fresh("/records/reply?id=", ", type: 'inbound'"))
                        .after(page -> page.choose("Template", "Receipt (Standard text)"))
                        .send("Write the reply")
                        .stores(() -> anna.get("/records?limit=1"), "Re: Permit"),
                new FormUse("using a template", "anna", fresh("/records/template?id=", ""))
                        .after(page -> page.choose("Template", "Receipt (Standard text)"))
                        .send("Fill it in")
                        .stores(() -> part(""), "Dear Lis Ørum"),
                new FormUse("restoring a text", "anna", this::rewritten)
                        .send("Restore version 1")
                        .stores(() -> part("/versions?limit=1"), "\"version\":3"),
                new FormUse("asking for approval", "anna", fresh("/records/approval?id=", ""))
                        .type("Approvers", "Dina", "user:dina~")
                        .type("Deadline", "31.03.2077", "2077-03-31")
                        .type("Message", "Please")
                        .type("Save as a route", "Permits", "")
                        .send("Continue", "Ask for approval")
                        .stores(() -> part("/approvals")),
                new FormUse("returning it", "dina", () -> "/home?selected=" + record)
                        .type("Comment (needed to return it)", "Too short")
                        .send("Return")
                        .stores(() -> part("/approvals"), "returned"));
    }

    private List<FormUse> sending() {
        return List.of(
                new FormUse("posting a restricted letter with a file", "anna", this::restrictedWithFile)
                        .after(page -> page.tick("Post:")
                                .press("Continue")
                                .tick("This record is restricted")
                                .tick("Send it all the same"))
                        .send("Mark as posted")
                        .stores(() -> part("/dispatches"), "\"via\":\"post\"", "map.bin"),
                new FormUse("checking a letter for the post", "anna", this::restrictedWithFile)
                        .after(page -> page.tick("Post:"))
                        .send("Continue")
                        .shows("Check what will leave"),
                new FormUse("sending an e-mail", "anna", fresh("/records/send?id=", ""))
                        .send("Continue", "Send the e-mail")
                        .stores(() -> part("/dispatches"), "\"via\":\"email\""),
                new FormUse("cancelling it", "anna", () -> "/records/view?id=" + record)
                        .send("Do not send it")
                        .stores(() -> part("/dispatches"), "cancelled"));
    }

    private Supplier<String> fresh(String page, String more) {
        return () -> {
            record = town.annasRecord("{title: 'Permit', text: 'One', correspondents: [" + LIS + "]" + more + "}");
            return page + record;
        };
    }

    private String rewritten() {
        String address = fresh("/records/versions?version=1&id=", "").get();
        anna.patch("/records/" + record, "{text: 'Two'}").is(200);
        return address;
    }

    private String restrictedWithFile() {
        String address =
                fresh("/records/send?id=", ", restriction: ['unit:hr~']").get();
        anna.patch("/records/" + record, "{text: '王'}").is(200);
        anna.upload("/records/" + record, "map.bin", "\0").is(201);
        return address;
    }

    private Answer part(String route) {
        return anna.get("/records/" + record + route);
    }
}
