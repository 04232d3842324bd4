package org.kartotek.reading;

import java.util.List;

/** The answer of the {@link PdfConverter}. */
public record Conversion(boolean succeeded) {

    static final String RESULT = "document.pdf";

    /** The worker writes {@link #RESULT} in the folder. With no command, the file is an image. */
    public record Request(String file, String extension, String folder, List<String> command) {}
}
