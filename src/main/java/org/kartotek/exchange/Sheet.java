package org.kartotek.exchange;

import java.util.List;

/** A file read into cells. */
public record Sheet(List<String> header, List<Line> lines, List<Remark> warnings) {
    /** A row, with the number of the line on which it begins. */
    public record Line(long number, List<String> cells) {}
}
