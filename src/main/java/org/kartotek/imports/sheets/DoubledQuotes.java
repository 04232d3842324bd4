package org.kartotek.imports.sheets;

import java.io.IOException;
import java.io.Reader;

/** Rewrites {@code \"} as {@code ""}. The parser's own escaping would also turn {@code C:\new} into two lines. */
final class DoubledQuotes extends Reader {
    private final Reader text;
    private long backslashes;
    private String after = "";

    DoubledQuotes(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (backslashes > 0 || !after.isEmpty() || fill())) {
            if (backslashes > 0) {
                backslashes--;
                buffer[offset + count++] = '\\';
            } else {
                buffer[offset + count++] = after.charAt(0);
                after = after.substring(1);
            }
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Reads a run of backslashes, which may be empty, and the character after it. */
    private boolean fill() throws IOException {
        int next = text.read();
        for (; next == '\\'; next = text.read()) {
            backslashes++;
        }
        after = next < 0 ? "" : String.valueOf((char) next);
        if (next == '"') {
            after = backslashes % 2 == 1 ? "\"\"" : "\"";
            backslashes /= 2;
        }
        return backslashes > 0 || next >= 0;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
