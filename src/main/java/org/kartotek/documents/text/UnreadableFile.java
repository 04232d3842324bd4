package org.kartotek.documents.text;

/** Its message says why a file's text could not be read, and holds nothing of the file. */
final class UnreadableFile extends Exception {
    UnreadableFile(String cause) {
        super(cause);
    }
}
