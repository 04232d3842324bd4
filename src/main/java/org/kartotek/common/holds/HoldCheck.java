package org.kartotek.common.holds;

import java.util.Optional;
import java.util.function.Supplier;

/** Lets a change to many ask whether it must wait, before it is stored. The package {@code secondperson} implements it. */
public interface HoldCheck {
    /** With the setting on, this asks for the call, and refuses it as held if there is one. Call it inside a read or a write. */
    void check(String username, Supplier<Optional<HeldCall>> widening);
}
