package org.kartotek.records;

import java.util.Comparator;
import org.kartotek.access.Decision;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.common.Messages;
import org.kartotek.organisation.Directory;

/** Puts a decision into plain words. */
final class Explanations {
    private Explanations() {}

    static AccessReport.Entry explain(Directory directory, Person person, Decision decision) {
        return new AccessReport.Entry(
                directory.named(person.party()),
                decision.right(),
                decision.grants().stream()
                        .sorted(Comparator.comparing(Grant::right).reversed())
                        .map(grant -> new AccessReport.Granted(grant, text(directory, grant)))
                        .toList(),
                decision.gates().stream()
                        .map(gate -> new AccessReport.Blocked(gate, Messages.text("why.gate." + gate.key())))
                        .toList());
    }

    private static String text(Directory directory, Grant grant) {
        Party party = grant.party();
        String audience = party.isUser() ? "" : party.kind() == Party.Kind.AUTHORITY ? ".all" : ".members";
        Grant.Origin origin = grant.origin();
        String why = Messages.text(
                "why." + grant.reason().key() + audience,
                directory.name(party),
                origin == null ? null : directory.name(Party.user(origin.by())),
                origin == null ? null : Messages.day(origin.at()));
        return Messages.text("why", grant.right(), why);
    }
}
