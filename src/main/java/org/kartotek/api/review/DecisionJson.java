package org.kartotek.api.review;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Inline;
import org.kartotek.review.AccessRow;
import org.kartotek.review.Explanation;
import org.kartotek.review.periods.PeriodRow;
import org.kartotek.sharing.ShareId;

/** A right, with the gates that block it and then the grants that give it. */
public record DecisionJson(Right right, @Nullable Instant since, List<AccessReasonJson> reasons) {
    public record AccessReasonJson(
            @Schema(description = "A Gate if it blocks, and otherwise a Reason")
            String reason,

            boolean blocks,
            @Inline @Nullable GrantJson grant,
            String text,
            @Inline @Nullable OriginJson origin)
            implements CellText {
        @Override
        public String cellText() {
            return text;
        }
    }

    /** The party is null where the grant is to the whole authority. */
    public record GrantJson(Right right, @Nullable Party party) {}

    public record OriginJson(
            @Nullable ShareId share,
            String by,
            Instant at,

            @Schema(description = "When the share was set to end") @Nullable
            Instant until) {}

    static DecisionJson of(AccessRow row) {
        return of(row.why(), row.since());
    }

    static DecisionJson of(PeriodRow row) {
        return of(row.why(), null);
    }

    private static DecisionJson of(Explanation why, @Nullable Instant since) {
        Stream<AccessReasonJson> gates = why.gates().stream()
                .map(blocked -> new AccessReasonJson(blocked.gate().key(), true, null, blocked.text(), null));
        Stream<AccessReasonJson> grants = why.grants().stream().map(DecisionJson::reason);
        return new DecisionJson(why.right(), since, Stream.concat(gates, grants).toList());
    }

    private static AccessReasonJson reason(Explanation.Granted granted) {
        Grant grant = granted.grant();
        Party party = grant.party().kind() == Party.Kind.AUTHORITY ? null : grant.party();
        Grant.Origin origin = grant.origin();
        return new AccessReasonJson(
                grant.reason().key(),
                false,
                new GrantJson(grant.right(), party),
                granted.text(),
                origin == null
                        ? null
                        : new OriginJson(
                                grant.isShare() ? ShareId.of(origin.id()) : null,
                                origin.by(),
                                origin.at(),
                                granted.until()));
    }
}
