/**
 * A record's past. {@link AccessHistory} gives reports and indexes the access facts at any position in the change log.
 * Start at {@link HistoryService} for the history that a reader sees.
 *
 * <p>May use: access, audit, common, organisation, records, store.
 */
@NullMarked
package org.kartotek.history;

import org.jspecify.annotations.NullMarked;
