/**
 * The pages of access review: reports, findings, campaigns and the audit trail. Most are a {@code ReportPage}, which
 * reads its filter from the address. Start at {@link ReportsPage}.
 *
 * <p>May use: access, audit, common, evidence, http, organisation, records, review.
 */
@NullMarked
package org.kartotek.web.review;

import org.jspecify.annotations.NullMarked;
