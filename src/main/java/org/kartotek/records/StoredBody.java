package org.kartotek.records;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "record_text")
public class StoredBody {
    @Id
    @Column(name = "record_id")
    private long recordId;

    private boolean rich;
    private String content;

    protected StoredBody() {}

    StoredBody(long recordId, Body body) {
        this.recordId = recordId;
        this.rich = body.rich();
        this.content = body.content();
    }

    long recordId() {
        return recordId;
    }

    Body body() {
        return new Body(rich, content);
    }
}
