/** Imports units, users, teams, groups, cases and records from a table, in one transaction. Each kind has its own class, such as {@link UserImport}. Start at {@link ImportService}. */
@NullMarked
package org.kartotek.imports;

import org.jspecify.annotations.NullMarked;
