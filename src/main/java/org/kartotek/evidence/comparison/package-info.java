/**
 * Replays the change log, and compares the outcome with the tables. Each class compares one kind of thing.
 * Start at {@link LogComparison}.
 *
 * <p>May use: access, audit, common, jobs, organisation, records, settings.
 */
@NullMarked
package org.kartotek.evidence.comparison;

import org.jspecify.annotations.NullMarked;
