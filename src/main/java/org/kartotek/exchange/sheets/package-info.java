/** Reads a CSV, TSV or XLSX file into cells, whatever they are for. */
@NullMarked
package org.kartotek.exchange.sheets;

import org.jspecify.annotations.NullMarked;
