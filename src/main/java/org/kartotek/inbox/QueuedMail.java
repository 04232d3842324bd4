package org.kartotek.inbox;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An e-mail that waits to be sent. */
@Entity
@Table(name = "outbox")
public class QueuedMail {
    @Id
    long id;

    String username;

    @Column(name = "record_id")
    long recordId;

    int attempts;
    long due;

    protected QueuedMail() {}

    QueuedMail(long id, String username, long recordId) {
        this.id = id;
        this.username = username;
        this.recordId = recordId;
    }
}
