package org.kartotek.api;

import java.util.stream.Stream;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.review.AccessRow;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;

/** What the review's routes have in common. */
final class ReviewShapes {
    static final String RECORD_COLUMNS = "record title unit level responsible restriction caseRestriction";

    private ReviewShapes() {}

    static Wire record(RecordLabel record) {
        return new Wire()
                .id("record", record.id())
                .put("title", record.title())
                .put("unit", record.unit().party().key())
                .put("level", record.level())
                .put("responsible", record.responsible())
                .put("restriction", record.restriction())
                .put("caseRestriction", record.caseRestriction());
    }

    static Wire withDecision(Wire json, AccessRow row) {
        Stream<Wire> gates = row.why().gates().stream()
                .map(blocked -> new Wire()
                        .put("reason", blocked.gate())
                        .put("blocks", true)
                        .put("text", blocked.text()));
        return json.put("right", row.why().right())
                .put("since", row.since())
                .put(
                        "reasons",
                        Stream.concat(gates, row.why().grants().stream().map(ReviewShapes::json))
                                .toList());
    }

    private static Wire json(Explanation.Granted granted) {
        Grant grant = granted.grant();
        Party party = grant.party();
        Wire json = new Wire()
                .put("reason", grant.reason())
                .put("blocks", false)
                .put("right", grant.right())
                .put("party", party.kind() == Party.Kind.AUTHORITY ? null : party)
                .put("text", granted.text());
        Grant.Origin origin = grant.origin();
        return origin == null
                ? json
                : json.id("share", grant.isShare() ? origin.id() : null)
                        .put("by", origin.by())
                        .put("at", origin.at());
    }
}
