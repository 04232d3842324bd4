/**
 * Writes lists and reports as CSV, XLSX or PDF, and a case as a ZIP file. Start at {@link ExportTable}, which the three
 * table writers take.
 *
 * <p>May use: common, documents, organisation, records, search.
 */
@NullMarked
package org.kartotek.exports;

import org.jspecify.annotations.NullMarked;
