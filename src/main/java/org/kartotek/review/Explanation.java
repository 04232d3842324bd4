package org.kartotek.review;

import java.util.Comparator;
import java.util.List;
import org.kartotek.access.Decision;
import org.kartotek.access.Gate;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.Messages;
import org.kartotek.organisation.Organisation;

/** A decision in plain words. */
public record Explanation(Right right, List<Granted> grants, List<Blocked> gates) {
    public record Granted(Grant grant, String text) {}

    public record Blocked(Gate gate, String text) {}

    public static Explanation of(Organisation organisation, Decision decision) {
        return new Explanation(
                decision.right(),
                decision.grants().stream()
                        .sorted(Comparator.comparing(Grant::right).reversed())
                        .map(grant -> new Granted(grant, text(organisation, grant)))
                        .toList(),
                decision.gates().stream()
                        .map(gate -> new Blocked(gate, Messages.text("why.gate." + gate.key())))
                        .toList());
    }

    private static String text(Organisation organisation, Grant grant) {
        Party party = grant.party();
        String keySuffix = party.isUser() ? "" : party.kind() == Party.Kind.AUTHORITY ? ".all" : ".members";
        Grant.Origin origin = grant.origin();
        String why = Messages.text(
                "why." + grant.reason().key() + keySuffix,
                organisation.name(party),
                origin == null ? null : organisation.name(Party.user(origin.by())),
                origin == null ? null : Messages.longDate(origin.at()));
        return Messages.text("why", grant.right(), why);
    }
}
