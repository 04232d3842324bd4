package org.kartotek.browser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kartotek.support.Client;
import org.kartotek.support.SecondPerson;
import org.kartotek.support.Town;

/** The forms for the end of a share, for asking for access, and for a second person. */
record AccessForms(Town town) {
    List<FormUse> all() {
        Client anna = town.as("anna");
        String id = town.annasRecord("{title: 'Lent'}");
        String shares = "/records/" + id + "/shares";
        String share = anna.post(shares, "{channel: 'participant', party: 'user:carl~'}")
                .is(201)
                .id();
        List<FormUse> uses = new ArrayList<>(List.of(
                new FormUse("asking for access", "dina", "/records/ask")
                        .type("Record number", id)
                        .type("Reason", "For the budget")
                        .send("Send the request")
                        .stores(() -> anna.get("/access-requests")),
                new FormUse("the end of a share", "anna", "/records/end?id=" + id + "&share=" + share)
                        .type("End", "31.03.2077 12:00", "2077-03-31T")
                        .send("Save")
                        .stores(() -> anna.get(shares))));
        Map.of(
                        "participant",
                        "Read access, as",
                        "send",
                        "Write access to the documents",
                        "supplementary",
                        "The right of a supplementary")
                .forEach((channel, label) -> uses.add(new FormUse("granting as " + channel, "anna", () -> request(id))
                        .after(page -> page.tick(label))
                        .type("End", "30.04.2077 12:00", "2077-04-30T")
                        .send("Continue", "Grant")
                        .stores(() -> anna.get(shares), "\"channel\":\"" + channel + "\",\"party\":\"user:erik~")));
        uses.add(new FormUse("confirming a held change", "hanne", this::heldChange)
                .send("Confirm the change")
                .stores(() -> town.admin().get("/teams/project~"), "erik~"));
        return uses;
    }

    private String request(String record) {
        town.as("erik")
                .post("/access-requests", Map.of("record", record, "reason", "Please"))
                .is(202);
        return "/records/request?id="
                + town.as("anna").get("/access-requests").each("id").getLast();
    }

    /** A held change goes on waiting when the setting is turned off. */
    private String heldChange() {
        try (SecondPerson required = new SecondPerson(town.admin(), town.as("hanne"))) {
            return "/admin/pending-change?id="
                    + required.admin()
                            .put(
                                    "/teams/project~",
                                    "{name: 'Project', authority: 'town~', members: ['bo~', 'dina~', 'erik~']}")
                            .is(202)
                            .id();
        }
    }
}
