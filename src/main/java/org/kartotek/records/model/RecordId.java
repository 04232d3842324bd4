package org.kartotek.records.model;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a record, which may not exist. */
public record RecordId(String text) implements Id, Serializable {
    public static RecordId of(long number) {
        return new RecordId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
