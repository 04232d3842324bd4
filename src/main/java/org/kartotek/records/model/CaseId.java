package org.kartotek.records.model;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a case, which may not exist. */
public record CaseId(String text) implements Id, Serializable {
    public static CaseId of(long number) {
        return new CaseId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
