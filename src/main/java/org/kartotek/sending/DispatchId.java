package org.kartotek.sending;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a dispatch, which may not exist. */
public record DispatchId(String text) implements Id, Serializable {

    public static DispatchId of(long number) {
        return new DispatchId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
