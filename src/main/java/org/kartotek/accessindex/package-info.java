/**
 * Answers which records a person can read, for all records at once and at any position in the change log. It keeps each
 * fact that access depends on in memory as a span: a row that says between which two changes the fact held. Start at
 * {@link AccessIndex}, and see {@link AccessFilter} for the rules.
 *
 * <p>May use: access, audit, common, history, records, store.
 */
@NullMarked
package org.kartotek.accessindex;

import org.jspecify.annotations.NullMarked;
