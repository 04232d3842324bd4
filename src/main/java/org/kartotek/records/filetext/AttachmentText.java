package org.kartotek.records.filetext;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The text that was read from an attachment's latest version, for search. */
@Entity
@Table(name = "attachment_text")
public class AttachmentText {
    @Id
    long id;

    String content;

    protected AttachmentText() {}

    public AttachmentText(long id, String content) {
        this.id = id;
        this.content = content;
    }

    public long id() {
        return id;
    }

    public String content() {
        return content;
    }
}
