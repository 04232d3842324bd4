package org.kartotek.api.route;

/** A record inside a list's item, which a spreadsheet shows as one text. */
public interface CellText {
    String cellText();
}
