package org.kartotek.support;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Writes to Maven's console. What a test prints to {@code System.out} or {@code System.err} goes to its report. */
public final class Console {
    public static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.err), true);
    private static final Set<String> SHOWN = ConcurrentHashMap.newKeySet();

    private Console() {}

    /** Shows the reason for skipping tests, once, and returns it. */
    public static String skipping(String reason) {
        if (SHOWN.add(reason)) {
            OUT.println("*".repeat(100) + "\nTESTS SKIPPED: " + reason + "\n" + "*".repeat(100));
        }
        return reason;
    }

    static void failed(ExtensionContext test, Object logs) {
        OUT.printf(
                "FAILED: %s.%s. Server log: %s%n",
                test.getRequiredTestClass().getSimpleName(),
                test.getRequiredTestMethod().getName(),
                logs);
    }
}
