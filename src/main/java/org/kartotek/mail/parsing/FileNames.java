package org.kartotek.mail.parsing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.mime.MimeTypeException;
import org.apache.tika.mime.MimeTypes;

/** Finds names for the files of a mail that have none, or none that says what they are. */
final class FileNames {
    private static final Pattern EVENT_TITLE = Pattern.compile("(?m)^SUMMARY(?:;[^:\\n]*)?:(.+)");
    private static final Map<String, String> KINDS_OF_MAIL = Map.of(
            "message/rfc822", ".eml",
            "message/global", ".eml",
            "application/vnd.ms-outlook", ".msg",
            "application/ms-tnef", ".tnef",
            "text/calendar", ".ics");

    private FileNames() {}

    /** A subject, without what a file system refuses. */
    static String ofSubject(String subject) {
        return subject.replaceAll("[\\\\/:*?\"<>|\\s]+", " ").strip();
    }

    static String ofInvitation(String calendar) {
        Matcher title = EVENT_TITLE.matcher(calendar.replaceAll("\\r?\\n[ \\t]", ""));
        return title.find() ? ofSubject(title.group(1).replace("\\n", " ").replace("\\", "")) : "";
    }

    /** A name that has an extension keeps it. A subject such as "Plan v2.0" only seems to have one. */
    static String missingExtension(String name, String type, Path file) {
        String ofMail = KINDS_OF_MAIL.get(type);
        if (ofMail != null) {
            return name.matches("(?is).*\\.(eml|msg|mht|ics|vcs|dat)") ? "" : ofMail;
        }
        if (name.contains(".") || (!name.isEmpty() && !type.startsWith("image/") && !type.endsWith("/pdf"))) {
            return "";
        }
        MimeTypes types = MimeTypes.getDefaultMimeTypes();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            String named = type.isEmpty() || type.equals("application/octet-stream")
                    ? ""
                    : types.forName(type).getExtension();
            return named.isEmpty()
                    ? types.forName(types.detect(in, new Metadata()).toString()).getExtension()
                    : named;
        } catch (IOException | MimeTypeException unknown) {
            return "";
        }
    }
}
