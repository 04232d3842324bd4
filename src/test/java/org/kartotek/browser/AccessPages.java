package org.kartotek.browser;

import java.util.Map;
import org.kartotek.support.Client;
import org.kartotek.support.SecondPerson;

/** Makes what the pages for ends, requests and held changes need, and gives each its query. */
final class AccessPages {
    private AccessPages() {}

    /** The owner is an auditor too. The asker and the other user are colleagues with no right above reading. */
    static Map<String, String> queries(Client admin, Client owner, Client asker, String other, String record) {
        String share = owner.post(
                        "/records/" + record + "/shares",
                        Map.of("channel", "send", "party", "user:" + other, "until", "2999-01-01"))
                .is(201)
                .id();
        asker.post("/access-requests", Map.of("record", record, "reason", "For the budget"))
                .is(202);
        try (SecondPerson required = new SecondPerson(admin, owner)) {
            return Map.of(
                    "records/end",
                    "id=" + record + "&share=" + share,
                    "records/request",
                    "id=" + owner.get("/access-requests").each("id").getFirst(),
                    "admin/pending-change",
                    "id="
                            + required.admin()
                                    .patch("/users/" + other, "{roles: ['auditor']}")
                                    .is(202)
                                    .id());
        }
    }
}
