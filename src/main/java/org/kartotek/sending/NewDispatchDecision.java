package org.kartotek.sending;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** What is to happen to a mail that is queued or has failed, or of which it is not known whether it left. */
public record NewDispatchDecision(@Schema(required = true) Value<DispatchDecision> decision)
        implements Command<NewDispatchDecision> {}
