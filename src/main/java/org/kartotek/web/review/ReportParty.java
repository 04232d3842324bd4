package org.kartotek.web.review;

import org.kartotek.access.Party;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;

/** The party in a report's address. */
final class ReportParty {
    private ReportParty() {}

    /** Without one, the report is about the viewer. */
    static Party of(Caller viewer, Parameters parameters) {
        return parameters
                .text("party")
                .map(text -> Party.parse(text)
                        .orElseThrow(() ->
                                Refusal.invalid("party", "unknown_party", Input.label("subject"), Input.quoted(text))))
                .orElse(Party.user(viewer.username()));
    }

    static String route(Party party) {
        return "/" + party.kind().key() + "s/" + party.key() + "/access";
    }
}
