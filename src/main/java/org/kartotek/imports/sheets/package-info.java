/**
 * Reads CSV, XLSX, XLS and ODS files into rows of text, within a memory budget. It knows nothing of fields. Start at
 * {@link SheetReader}.
 *
 * <p>May use: access, common.
 */
@NullMarked
package org.kartotek.imports.sheets;

import org.jspecify.annotations.NullMarked;
