package org.kartotek.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Town;

/** The filters of the reports, and the forms of a campaign. */
final class ReviewForms {
    private static final String PARTY = "User, unit, team or group";

    private final Town town;
    private final Client hanne;
    private final String record;
    private final Answer onCase;

    ReviewForms(Town town) {
        this.town = town;
        this.hanne = town.as("hanne");
        this.record = town.as("carl").post("/records", "{title: 'Tender'}").id();
        this.onCase = town.as("carl").post("/cases", Map.of("title", "Tenders", "record", record));
        town.as("carl").share("/records/" + record, "send", "user:fay~");
    }

    List<FormUse> all() {
        List<FormUse> uses = new ArrayList<>(reports());
        uses.addAll(campaign());
        return uses;
    }

    private List<FormUse> reports() {
        String hash = town.admin().get("/audit/chain").text("headHash");
        return List.of(
                new FormUse("a record's report", "hanne", "/review/reports")
                        .type("Record number", record, "id=" + record)
                        .send("Show the record")
                        .leadsToAddressWith(),
                new FormUse("a party's report", "hanne", "/review/reports")
                        .type(PARTY, "Project", "party=team:project~")
                        .send("Show what they reach")
                        .leadsToAddressWith(),
                new FormUse("a case's report", "hanne", "/review/reports")
                        .type("Case number", onCase.text("number"))
                        .send("Show the case")
                        .leadsToAddressWith(),
                filter("/cases/access?number=" + onCase.text("number"))
                        .type("Number", onCase.text("number"))
                        .type("In this unit or below it", "It", "membersOf=it~"),
                filter("/records/access?id=" + record)
                        .type("Explain a colleague's access", "Dina", "colleague=user:dina~")
                        .type("At a past moment", "31.03.2024 14.30", "at=2024-03-31T14:30"),
                filter("/review/reach?party=user:bo~")
                        .type(PARTY, "It", "party=unit:it~")
                        .type("The record's unit", "Hr", "unit=hr~")
                        .type("At a past moment", "31.03.2024", "at=2024-03-31"),
                filter("/review/compare")
                        .type(PARTY, "Bo", "party=user:bo~")
                        .type("From", "1.2.2024", "from=2024-02-01")
                        .type("To", "2.2.2024 9:00", "to=2024-02-02T09:00"),
                filter("/review/audit")
                        .type("Person", "Carl", "actor=user:carl~")
                        .type("Record number", record, "record=" + record)
                        .type("From", "1.2.2024", "from=2024-02-01")
                        .type("To", "2.2.2074", "to=2074-02-02"),
                filter("/review/audit?seed=1").type("Sample size", "7", "size=7"),
                filter("/review/cell?reader=it~&holder=it~")
                        .after(page -> page.choose("Right", "Read access"))
                        .shows("right=read"),
                new FormUse("the chain", "hanne", "/review/chain")
                        .type("A head hash that you kept earlier", hash, "Your earlier hash is in it")
                        .send("Check"),
                new FormUse("the matrix", "admin", "/review/matrix?authority=town~")
                        .type("Readers in", "hr~", "readersIn=hr~")
                        .type("Records held in", "it~", "holdersIn=it~")
                        .after(page -> page.choose("Right", "Read access"))
                        .send("Show")
                        .leadsToAddressWith("right=read"),
                new FormUse("the findings", "admin", "/review/findings?authority=town~")
                        .type("Unused after (days)", "12", "unusedDays=12")
                        .type("Many readers is at least", "3", "manyReaders=3")
                        .type("Misuse in the last (days)", "7", "misuseDays=7")
                        .type("Many restricted records in a day", "9", "manyOpened=9")
                        .type("Times the usual number", "4", "timesUsual=4")
                        .type("Many files in a day", "8", "manyDownloads=8")
                        .type("Near leaving or moving (days)", "6", "moveDays=6")
                        .send("Show")
                        .leadsToAddressWith());
    }

    private List<FormUse> campaign() {
        return List.of(
                new FormUse("starting a campaign", "admin", "/review/start")
                        .after(page ->
                                page.chooseValue("Authority", town.own("town~")).tick("Send"))
                        .type("Name", "Spring review")
                        .type("Deadline", "31.03.2077", "2077-03-31")
                        .type("Units", town.own("it~"), "records of It")
                        .type("Record numbers", record, "records: " + record)
                        .send("Start the campaign")
                        .stores(() -> hanne.get("/campaigns"), "Send"),
                new FormUse("a review", "carl", "/review/shares")
                        .after(page -> page.check("Select all on this page"))
                        .type("Comment", "Still needed")
                        .type("Keep until", "30.04.2077", "2077-0")
                        .send("Keep selected")
                        .stores(() -> hanne.get("/campaigns/" + campaignId() + "/items"), "kept"),
                new FormUse("closing a campaign", "hanne", () -> "/review/campaign?id=" + campaignId())
                        .send("Close campaign", "Yes, go ahead")
                        .shows("its evidence is frozen"));
    }

    private static FormUse filter(String address) {
        return new FormUse("the filter of " + address, "hanne", address)
                .send("Show")
                .leadsToAddressWith();
    }

    private String campaignId() {
        return hanne.get("/campaigns").each("id").getFirst();
    }
}
