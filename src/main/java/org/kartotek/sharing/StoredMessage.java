package org.kartotek.sharing;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.organisation.Organisation;

/** A reply to a share, or a note if it has no share. */
@Entity
@Table(name = "post")
public class StoredMessage {
    @Id
    long id;

    @Column(name = "record_id")
    long recordId;

    @Column(name = "grant_id")
    @Nullable
    Long shareId;

    String author;

    @Column(name = "made_at")
    long madeAt;

    @Enumerated(EnumType.STRING)
    @Nullable
    RequestStep step;

    String message;

    protected StoredMessage() {}

    StoredMessage(
            long id,
            long recordId,
            @Nullable Long shareId,
            String author,
            Instant at,
            @Nullable RequestStep step,
            String message) {
        this.id = id;
        this.recordId = recordId;
        this.shareId = shareId;
        this.author = author;
        this.madeAt = at.toEpochMilli();
        this.step = step;
        this.message = message;
    }

    Conversation.Message view(Organisation organisation) {
        return new Conversation.Message(
                id, organisation.named(Party.user(author)), Instant.ofEpochMilli(madeAt), step, message);
    }
}
