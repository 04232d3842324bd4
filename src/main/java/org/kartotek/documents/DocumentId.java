package org.kartotek.documents;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of an attachment, which may not exist. */
public record DocumentId(String text) implements Id, Serializable {
    public static DocumentId of(long number) {
        return new DocumentId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
