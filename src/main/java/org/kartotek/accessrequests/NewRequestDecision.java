package org.kartotek.accessrequests;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Channel;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** The responsible's answer. All but the decision is as for a share. */
public record NewRequestDecision(
        @Schema(required = true) Value<RequestDecision> decision,

        @Schema(description = "By default send, or supplementary for someone whom that would give nothing")
        Value<Channel> channel,

        Value<String> until,
        Value<Boolean> widenRestriction)
        implements Command<NewRequestDecision> {}
