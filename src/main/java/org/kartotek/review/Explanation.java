package org.kartotek.review;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Decision;
import org.kartotek.access.Gate;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.Messages;
import org.kartotek.organisation.Organisation;

/** A decision in plain words. */
public record Explanation(Right right, List<Granted> grants, List<Blocked> gates) {
    public record Granted(
            Grant grant, String text, @Nullable Instant until) {}

    public record Blocked(Gate gate, String text) {}

    public static Explanation of(Organisation organisation, Decision decision) {
        return of(organisation, decision, Map.of());
    }

    /** {@code ends} has the shares that are set to end. */
    public static Explanation of(Organisation organisation, Decision decision, Map<Grant, Instant> ends) {
        return new Explanation(
                decision.right(),
                decision.grants().stream()
                        .sorted(Comparator.comparing(Grant::right).reversed())
                        .map(grant -> granted(organisation, grant, ends.get(grant)))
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

    private static Granted granted(Organisation organisation, Grant grant, @Nullable Instant until) {
        String text = text(organisation, grant);
        return new Granted(grant, until == null ? text : Messages.text("why.until", text, Messages.end(until)), until);
    }
}
