package org.kartotek.mail.mailboxes;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A message that could not be filed. It stays on the mail server, and nothing of its content is kept here. */
@Entity
@Table(name = "mailbox_set_aside")
public class StoredSetAside {
    private static final int TRIES_BY_ITSELF = 3;

    @Id
    long id;

    @Column(name = "mailbox_id")
    long mailboxId;

    long uid;

    @Column(name = "received_at")
    long receivedAt;

    @Column(name = "byte_count")
    long size;

    @Enumerated(EnumType.STRING)
    SetAsideCause cause;

    @Column(name = "tries_left")
    int triesLeft;

    protected StoredSetAside() {}

    StoredSetAside(long id, long mailboxId, ImapFolder.Listed message, SetAsideCause cause) {
        this.id = id;
        this.mailboxId = mailboxId;
        this.uid = message.uid();
        this.receivedAt = message.receivedAt().toEpochMilli();
        this.size = message.size();
        this.cause = cause;
        this.triesLeft = cause.mayPass() ? TRIES_BY_ITSELF : 0;
    }
}
