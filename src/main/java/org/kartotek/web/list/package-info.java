/**
 * Base classes for the pages that show a list or a report. Their filter, sort order and page number are kept in the
 * address. Start at {@link FilteredList}.
 *
 * <p>May use: common, http, search.
 */
@NullMarked
package org.kartotek.web.list;

import org.jspecify.annotations.NullMarked;
