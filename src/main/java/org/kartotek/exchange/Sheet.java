package org.kartotek.exchange;

import java.util.List;
/** A file read into cells. */
public record Sheet(List<String> header, List<Line> lines, List<Remark> warnings) {
    /** @param number the line of the file on which the row begins */
    public record Line(long number, List<String> cells) {}
}
