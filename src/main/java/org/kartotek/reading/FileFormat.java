package org.kartotek.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a file can be shown. Its first bytes decide, and its name only tells formats apart that begin alike. */
enum FileFormat {
    /** A PDF or a plain image. */
    AS_IT_IS,
    OFFICE,
    /** TIFF and BMP, which scanners make and browsers do not all show. */
    SCAN,
    MAIL,
    HTML,
    TEXT,
    OTHER;

    private static final int SAMPLE_BYTES = 4_096;
    private static final Pattern OFFICE_EXTENSIONS =
            Pattern.compile("do[ct][xm]?|xl[st][xm]?|xlsb|p(pt|ps|ot)[xm]?|o[dt][tspg]|rtf");

    static FileFormat of(String name, Path file) throws IOException {
        byte[] sample;
        try (InputStream in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        String start = new String(sample, StandardCharsets.ISO_8859_1);
        String extension = extension(name);
        if (start.matches("(?s)(%PDF-|\\x89PNG\r\n|\\xff\\xd8\\xff|GIF8[79]a|RIFF.{4}WEBP).*")
                || (extension.equals("pdf") && start.contains("%PDF-"))) {
            return AS_IT_IS;
        }
        if (start.matches("(?s)(II\\*\\x00|MM\\x00\\*|BM.{4}\\x00{4}).*")) {
            return SCAN;
        }
        if (extension.equals("eml") || extension.equals("msg")) {
            return MAIL;
        }
        // Anything else is kept from LibreOffice, which would load a web page's links whatever its settings.
        if (isOfficeName(name) && start.matches("(?s)(PK\\x03\\x04|\\xd0\\xcf\\x11\\xe0|\\{\\\\rtf).*")) {
            return OFFICE;
        }
        if (start.matches("(?s)(\\xff\\xfe|\\xfe\\xff).*|[^\\x00-\\x08]*")) {
            boolean isPage = extension.matches("x?html?")
                    || (isOfficeName(name) && start.matches("(?is).{0,400}<(html|table).*"));
            return isPage ? HTML : TEXT;
        }
        return OTHER;
    }

    static boolean isOfficeName(String name) {
        return OFFICE_EXTENSIONS.matcher(extension(name)).matches();
    }

    static String extension(String name) {
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
