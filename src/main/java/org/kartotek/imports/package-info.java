/**
 * Imports units, users, teams, groups, cases and records from a table, in one transaction. Each kind has its own class,
 * such as {@link UserImport}. Start at {@link ImportService}.
 *
 * <p>May use: access, audit, common, exports, jobs, organisation, records, review, settings, store.
 */
@NullMarked
package org.kartotek.imports;

import org.jspecify.annotations.NullMarked;
