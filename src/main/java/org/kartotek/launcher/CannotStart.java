package org.kartotek.launcher;

/** Ends a command. Its message is the one line that the operator sees. */
final class CannotStart extends Exception {
    CannotStart(String line) {
        super(line);
    }
}
