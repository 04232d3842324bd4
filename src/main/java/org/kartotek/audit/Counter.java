package org.kartotek.audit;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The last number handed out in one series. */
@Entity
@Table(name = "counter")
public class Counter {
    @Id
    private String name;

    @Column(name = "last_used")
    private long lastUsed;

    protected Counter() {}

    Counter(String name) {
        this.name = name;
    }

    long next() {
        return ++lastUsed;
    }
}
