/**
 * Finds what needs attention in an authority's access, and names a remedy for each finding. Start at
 * {@link FindingService}.
 *
 * <p>May use: access, accessindex, audit, common, history, organisation, records, recovery.
 */
@NullMarked
package org.kartotek.review.findings;

import org.jspecify.annotations.NullMarked;
