/**
 * Reports on who can see what, why and since when, previews of a change, and the audit trail. A report is about one
 * position in the change log, which is how it can also answer for a past moment. Start at {@link ReportReader}, then
 * {@link RecordReports}.
 *
 * <p>May use: access, accessindex, audit, common, history, jobs, organisation, records, settings, store.
 */
@NullMarked
package org.kartotek.review;

import org.jspecify.annotations.NullMarked;
