package org.kartotek.imports.mapping;

/** A cell text that means nothing in its field, in whatever letter case it is written.
 *
 * @param line the first line that has it
 * @param count how many rows have it
 * @param guessed whether those rows are imported with the field's usual value. Otherwise they are problems
 */
public record UnknownValue(String field, String value, long line, long count, boolean guessed) {
    UnknownValue plus(UnknownValue later) {
        return new UnknownValue(field, value, line, count + later.count, guessed);
    }
}
