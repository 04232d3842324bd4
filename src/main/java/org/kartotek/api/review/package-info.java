/**
 * The routes for access reports, findings, campaigns and the audit trail. Start at
 * {@link org.kartotek.api.review.RecordAccessResource}.
 *
 * <p>May use: access, audit, common, organisation, records, review, sharing.
 */
@NullMarked
package org.kartotek.api.review;

import org.jspecify.annotations.NullMarked;
