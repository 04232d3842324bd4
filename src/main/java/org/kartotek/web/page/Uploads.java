package org.kartotek.web.page;

import jakarta.servlet.http.Part;
import java.util.Objects;

/** Reads the name of a file that a browser has sent. */
public final class Uploads {
    private Uploads() {}

    /** Browsers send a quotation mark in a file name as %22, which the Servlet API leaves as it is. */
    public static String fileName(Part file) {
        return Objects.toString(file.getSubmittedFileName(), "").replace("%22", "\"");
    }
}
