package org.kartotek.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.kartotek.access.Channel;
import org.kartotek.access.Level;
import org.kartotek.common.Messages;
import org.kartotek.sharing.NewShare;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Town;
import org.openqa.selenium.By;

/** The forms of case work. */
final class RecordForms {
    private final Town town;
    private final Client anna;
    private String record;
    private String caseId;

    RecordForms(Town town) {
        this.town = town;
        this.anna = town.as("anna");
    }

    List<FormUse> all() {
        List<FormUse> uses = new ArrayList<>();
        List.of(editors(), sharing(), recordWindow(), lists(), manyAtOnce()).forEach(uses::addAll);
        return uses;
    }

    private List<FormUse> editors() {
        List<FormUse> uses = new ArrayList<>();
        uses.add(new FormUse("a new case", "anna", "/cases/edit")
                .type("Title", "The fence")
                .type("Date", "2.1.2027", "2027-01-02")
                .type("Deadline", "2.1.2077", "2077-01-02")
                .type("Supplementary case managers", "Bo", "user:bo~")
                .type("Limited access", "Hr", "unit:hr~")
                .send("Save")
                .stores(() -> anna.get("/cases?q=fence")));
        uses.add(new FormUse("a case's edit", "anna", () -> "/cases/edit?id=" + newCase("Hedge"))
                .type("Title", "The high hedge")
                .type("Responsible", "Bo", "user:bo~")
                .type("Supplementary case managers", "Anna", "user:anna~")
                .type("Limited access", "Hr", "unit:hr~")
                .send("Save", "Confirm and save")
                .stores(() -> town.as("bo").get("/cases/" + caseId)));
        uses.add(new FormUse("closing a case", "anna", () -> "/cases/view?id=" + newCase("Ditch"))
                .send("Close case")
                .stores(() -> anna.get("/cases/" + caseId), "closed"));
        for (Level level : Level.values()) {
            uses.add(new FormUse("a new record at " + level.key(), "anna", "/records/edit")
                    .after(page -> page.tick(Messages.label(level) + ":").write("Some words"))
                    .type("Title", "Letter " + level.key())
                    .type("Date", "31.03.2027", "2027-03-31")
                    .type("Deadline", "1 May 2077", "2077-05-01")
                    .type("Access restricted to", "Anna", "[\"user:anna~\"]")
                    .type("Case", "The fence", "\"case\":\"")
                    .type("Keywords", "wood, paint")
                    .send("Save")
                    .stores(
                            () -> anna.get("/records/"
                                    + anna.get("/records?limit=1").each("id").getFirst()),
                            "Some words",
                            "\"level\":\"" + level.key()));
        }
        uses.add(new FormUse("a record's edit", "anna", fresh("/records/edit?id="))
                .type("Deadline", "01052077", "2077-05-01")
                .type("Keywords", "stone")
                .type("Responsible", "Bo", "user:bo~")
                .type("Access restricted to", "Hr", "unit:hr~")
                .type("Case", "The fence", "\"case\":\"")
                .send("Save", "Confirm and save")
                .stores(() -> town.as("bo").get("/records/" + record)));
        return uses;
    }

    private List<FormUse> sharing() {
        List<FormUse> uses = new ArrayList<>();
        for (Channel channel : NewShare.CHANNELS) {
            for (String place : List.of("view", "share")) {
                FormUse use = new FormUse(
                                "sharing by " + channel.key() + " on " + place,
                                "anna",
                                fresh("/records/" + place + "?id="))
                        .after(page -> (place.equals("view") ? page.press("Share") : page)
                                .tick(Messages.text("channel." + channel.key() + ".explained")))
                        .type("Share with", "Dina", "user:dina~")
                        .type("Message", "Your view, please")
                        .type("End", "30.04.2077 12:00", "")
                        .send("Continue", "Share")
                        .stores(() -> town.as("dina").get("/records/" + record + "/conversations"), channel.key());
                uses.add(channel == Channel.REQUEST ? use.type("Deadline", "31.03.2077", "2077-03-31") : use);
            }
        }
        uses.add(new FormUse("a manager's right", "anna", () -> sharedWithDina("supplementary"))
                .sendBy(page -> page.choose("Right of Dina", "Read access"))
                .stores(() -> town.as("dina").get("/records/" + record), "\"myRight\":\"read\""));
        uses.add(new FormUse("withdrawing", "anna", () -> sharedWithDina("send"))
                .send("Withdraw", "Withdraw")
                .shows("has been withdrawn"));
        return uses;
    }

    private List<FormUse> recordWindow() {
        return List.of(
                new FormUse("a reply", "anna", () -> sharedWithDina("chat"))
                        .type("Reply to Anna", "One more thing")
                        .send("Reply")
                        .stores(() -> part("/conversations")),
                new FormUse("a note", "anna", fresh("/records/view?id="))
                        .type("A note that every reader sees", "Rang the owner")
                        .send("Add note")
                        .stores(() -> part("/notes")),
                new FormUse("closing a record", "anna", fresh("/records/view?id="))
                        .send("Close record")
                        .stores(() -> part(""), "closed"),
                new FormUse("checking out", "anna", () -> "/records/document?id=" + newFile())
                        .send("Check out")
                        .shows("Checked out by Anna"),
                new FormUse("removing a file", "anna", () -> "/records/view?id=" + record)
                        .send("Remove", "Yes, go ahead")
                        .stores(() -> part("/documents"), "\"total\":0"),
                new FormUse("restoring from the bin", "anna", this::binWithOneRecord)
                        .send("Restore")
                        .shows("has been restored"),
                new FormUse("marking the inbox as read", "dina", "/home")
                        .send("Mark all as read")
                        .shows("0 unread"));
    }

    private List<FormUse> lists() {
        return List.of(
                new FormUse("the search box", "anna", "/home")
                        .type("Search records and cases", "letter", "q=letter")
                        .send("")
                        .leadsToAddressWith(),
                new FormUse("the filter of records", "anna", "/records/list")
                        .after(page -> page.press("Filters").tick("Mine"))
                        .type("Words", "letter", "q=letter")
                        .type("Responsible", "Anna", "responsible=user:anna~")
                        .type("Unit", "Hr", "unit=hr~")
                        .type("Date from", "1.1.2027", "dateFrom=2027-01-01")
                        .type("Date to", "2.1.2028", "dateTo=2028-01-02")
                        .type("Deadline from", "3.1.2029", "deadlineFrom=2029-01-03")
                        .type("Deadline to", "4.1.2080", "deadlineTo=2080-01-04")
                        .send("Search")
                        .leadsToAddressWith("mine=true"),
                new FormUse("the filter of cases", "anna", "/cases/list")
                        .after(page -> page.press("Filters"))
                        .type("Words or number", "fence", "q=fence")
                        .type("Unit", "Hr", "unit=hr~")
                        .send("Search")
                        .leadsToAddressWith(),
                new FormUse("saving a search", "anna", "/records/list?q=letter")
                        .after(page -> page.press("Save this search"))
                        .type("Name of this search", "My letters")
                        .send("Save search")
                        .stores(() -> anna.get("/search/saved")),
                new FormUse("removing a search", "anna", "/home")
                        .send("Remove")
                        .stores(() -> anna.get("/search/saved"), "\"total\":0"));
    }

    private List<FormUse> manyAtOnce() {
        List<FormUse> uses = new ArrayList<>();
        uses.add(new FormUse("selecting records", "anna", "/records/list?q=letter")
                .after(page -> page.check("Select all on this page"))
                .send("Change selected")
                .shows("Change 3 records"));
        for (Level level : Level.values()) {
            uses.add(bulk("Level", "\"level\":\"" + level.key()).after(page -> page.tick(Messages.label(level) + ":")));
        }
        uses.add(bulk("Access restricted to").type("Access restricted to", "Hr", "[\"unit:hr~\"]"));
        uses.add(bulk("Responsible").type("Responsible", "Bo", "user:bo~"));
        uses.add(bulk("Case").type("Case", "The fence", "\"case\":\""));
        uses.add(new FormUse("selecting cases", "anna", "/cases/list?q=fence")
                .after(page -> page.check("Select all on this page"))
                .send("Change selected")
                .shows("Change 1 case"));
        uses.add(manyCases("Close them").stores(() -> anna.get("/cases/" + caseId), "closed"));
        uses.add(manyCases("Reopen them").stores(() -> anna.get("/cases/" + caseId), "open"));
        return uses;
    }

    private FormUse manyCases(String choice) {
        return new FormUse("many cases: " + choice, "anna", () -> "/records/bulk?cases=true&id=" + caseId)
                .after(page -> page.tick(choice))
                .send("Continue", "Confirm and save");
    }

    private FormUse bulk(String change, String... expected) {
        return new FormUse("many records: " + change, "anna", fresh("/records/bulk?id="))
                .after(page -> page.click(By.xpath("//li/label[normalize-space()='" + change + "']")))
                .send("Continue", "Confirm and save")
                .stores(() -> part(""), expected);
    }

    private Supplier<String> fresh(String page) {
        return () -> {
            record = town.annasRecord("{title: 'Plan'}");
            return page + record;
        };
    }

    private Answer part(String route) {
        return anna.get("/records/" + record + route);
    }

    private String sharedWithDina(String channel) {
        String address = fresh("/records/view?id=").get();
        anna.share("/records/" + record, channel, "user:dina~");
        return address;
    }

    private String newCase(String title) {
        caseId = anna.post("/cases", Map.of("title", title)).is(201).id();
        return caseId;
    }

    private String newFile() {
        return anna.upload(fresh("/records/").get(), "a.txt", "one").is(201).id();
    }

    private String binWithOneRecord() {
        anna.delete(fresh("/records/").get()).is(204);
        return "/records/bin";
    }
}
