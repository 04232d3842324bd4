package org.kartotek.sharing;

import java.io.Serializable;
import org.kartotek.common.input.Id;

/** The id of a share, which may not exist. */
public record ShareId(String text) implements Id, Serializable {
    public static ShareId of(long number) {
        return new ShareId(Long.toString(number));
    }

    @Override
    public String toString() {
        return text;
    }
}
