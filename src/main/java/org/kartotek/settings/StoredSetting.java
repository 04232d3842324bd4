package org.kartotek.settings;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "setting")
public class StoredSetting {
    @Id
    String id;

    String content;

    protected StoredSetting() {}

    StoredSetting(String id, String content) {
        this.id = id;
        this.content = content;
    }
}
