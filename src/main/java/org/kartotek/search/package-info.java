/**
 * Lists, search and saved searches. A list is the records that the access index says the viewer can read, narrowed by
 * the {@link Criteria} with Lucene's help, and each row shown is decided again. Start at {@link SearchService};
 * {@link RecordFinder} does the filtering.
 *
 * <p>May use: access, accessindex, audit, cases, common, organisation, records, sharing, store.
 */
@NullMarked
package org.kartotek.search;

import org.jspecify.annotations.NullMarked;
