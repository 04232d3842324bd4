/**
 * The audit trail for programs: oldest first, from a cursor, and without content.
 * Start at {@link FeedService}.
 *
 * <p>May use: audit, common, organisation, records, review.
 */
@NullMarked
package org.kartotek.evidence.feed;

import org.jspecify.annotations.NullMarked;
