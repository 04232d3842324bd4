package org.kartotek.common;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes an exception and its causes in one line of the log. */
public final class ExceptionSummary {
    private static final int MOST_CAUSES = 10;
    private static final int MOST_CHARACTERS = 300;

    private ExceptionSummary() {}

    /** Includes the messages, for failures of disks, networks and other servers. E-mail addresses are left out. */
    public static String withMessages(Throwable failure) {
        return chain(failure).stream().map(ExceptionSummary::describe).collect(Collectors.joining(", from "));
    }

    /** Gives only the class names, for failures whose messages may quote a record's content. */
    public static String withoutMessages(Throwable failure) {
        return chain(failure).stream().map(cause -> cause.getClass().getName()).collect(Collectors.joining(", from "));
    }

    private static List<Throwable> chain(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
    }

    private static String describe(Throwable failure) {
        String type = failure.getClass().getSimpleName();
        String message = Objects.toString(failure.getMessage(), "");
        Throwable inner = failure.getCause();
        boolean repeatsInner = inner != null && inner.getMessage() != null && message.contains(inner.getMessage());
        if (message.isBlank() || repeatsInner) {
            return type;
        }
        String line = Stream.of(message.strip().split("\\s+", -1))
                .map(word -> word.contains("@") ? "(address)" : word)
                .collect(Collectors.joining(" "));
        return type + ": " + line.substring(0, Math.min(line.length(), MOST_CHARACTERS));
    }
}
