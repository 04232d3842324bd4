package org.kartotek.api.sharing;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.CellText;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Keys;
import org.kartotek.sharing.Conversation;
import org.kartotek.sharing.RequestStep;

/** A reply in a conversation, or a note. */
public record ReplyJson(
        String id,
        String by,
        Instant at,
        @Column(omit = true) @Nullable RequestStep step,
        String message) implements CellText {
    static ReplyJson of(Conversation.Message reply) {
        return new ReplyJson(Long.toString(reply.id()), Keys.of(reply.by()), reply.at(), reply.step(), reply.message());
    }

    @Override
    public String cellText() {
        return message;
    }
}
