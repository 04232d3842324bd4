package org.kartotek.records;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "attachment_text")
public class AttachmentText {
    @Id
    long id;

    String content;

    protected AttachmentText() {}

    AttachmentText(long id, String content) {
        this.id = id;
        this.content = content;
    }
}
