package org.kartotek.sharing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Channel;
import org.kartotek.access.Party;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.MaxLength;
import org.kartotek.common.input.Value;

/** A share to make. Its right follows from the channel and from the sharer's own right. */
public record NewShare(
        @Schema(required = true, description = "Any but approval")
        Value<Channel> channel,

        @Schema(required = true) Value<Party> party,
        @MaxLength(Limits.MESSAGE) Value<String> message,
        @Schema(description = "Only for a request") Value<LocalDate> deadline,

        @Schema(description = "Adds the user to each restriction that blocks them")
        Value<Boolean> widenRestriction,

        @Schema(description = NewShare.UNTIL + " Without it, the setting shareDays applies")
        Value<String> until)
        implements Command<NewShare> {

    static final String UNTIL =
            "When it ends: an ISO 8601 time, or the last day. Null is no end. It is never later than the last of the shares through which alone the caller reads the record.";

    /** The steps of an approval are shares too, but only asking for an approval makes them. */
    public static final List<Channel> CHANNELS = Stream.of(Channel.values())
            .filter(channel -> channel != Channel.APPROVAL)
            .toList();
}
