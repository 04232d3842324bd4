package org.kartotek.records.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.kartotek.records.model.Body;

/** The record document. It has a table of its own, so that lists do not read it. */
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

    public long recordId() {
        return recordId;
    }

    public Body body() {
        return new Body(rich, content);
    }
}
