package org.kartotek.organisation.notices;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "notice")
public class Notice {
    @Id
    long id;

    String username;

    @Enumerated(EnumType.STRING)
    NoticeWriter.Topic kind;

    String actor;
    String subject;

    @Column(name = "made_at")
    long madeAt;

    protected Notice() {}

    Notice(long id, String username, NoticeWriter.Topic kind, String actor, String subject, Instant at) {
        this.id = id;
        this.username = username;
        this.kind = kind;
        this.actor = actor;
        this.subject = subject;
        this.madeAt = at.toEpochMilli();
    }
}
