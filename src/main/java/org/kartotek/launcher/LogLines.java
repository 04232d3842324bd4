package org.kartotek.launcher;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Level;
import java.util.logging.LogRecord;

/**
 * Formats each log entry as a line with its request's id. Further lines are indented, so no text can pose as an entry.
 */
public final class LogLines extends java.util.logging.Formatter {
    @Override
    public String format(LogRecord entry) {
        // Payara sets the level of some of its loggers itself.
        if (entry.getLevel().intValue() < Level.WARNING.intValue()
                && !String.valueOf(entry.getLoggerName()).startsWith("org.kartotek")) {
            return "";
        }
        String thread = Thread.currentThread().getName();
        int request = thread.indexOf(" request=");
        StringWriter text = new StringWriter().append(formatMessage(entry));
        if (entry.getThrown() != null) {
            entry.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
        }
        return entry.getInstant() + " " + entry.getLevel() + " " + entry.getLoggerName()
                + (request < 0 ? "" : thread.substring(request)) + ": "
                + text.toString().strip().replaceAll("\\R", "\n\t").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?") + "\n";
    }
}
