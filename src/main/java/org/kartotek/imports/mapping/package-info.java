/**
 * Decides which of a file's columns fills which field, and reads a row's cells by field. Start at
 * {@link ColumnMapping}.
 *
 * <p>May use: access, audit, common, exports, organisation, records.
 */
@NullMarked
package org.kartotek.imports.mapping;

import org.jspecify.annotations.NullMarked;
