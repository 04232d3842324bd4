/**
 * The routes for records, search, changes to many and the bin. Start at
 * {@link org.kartotek.api.records.RecordResource}.
 *
 * <p>May use: access, audit, cases, common, documents, filing, history, mail, organisation, records, recovery, review,
 * search, versions.
 */
@NullMarked
package org.kartotek.api.records;

import org.jspecify.annotations.NullMarked;
