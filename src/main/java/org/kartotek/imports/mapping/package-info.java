/** Decides which of a file's columns fills which field, and reads a row's cells by field. Start at {@link ColumnMapping}. */
@NullMarked
package org.kartotek.imports.mapping;

import org.jspecify.annotations.NullMarked;
