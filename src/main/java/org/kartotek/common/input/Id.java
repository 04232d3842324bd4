package org.kartotek.common.input;

import java.util.OptionalLong;

/** An id as a caller gave it. Text that is not a number finds nothing, like any other unknown id. */
public interface Id {
    String text();

    default OptionalLong number() {
        return Input.id(text());
    }
}
