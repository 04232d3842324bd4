/**
 * Finds everyone who can read one record, in order of name. Start at {@link Roster}.
 *
 * <p>May use: access, audit, common, organisation, records.
 */
@NullMarked
package org.kartotek.review.readers;

import org.jspecify.annotations.NullMarked;
