/**
 * Each user's named searches. Start at {@link SavedSearchService}.
 *
 * <p>May use: audit, common, records.
 */
@NullMarked
package org.kartotek.search.saved;

import org.jspecify.annotations.NullMarked;
