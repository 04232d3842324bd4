/**
 * A record as a letter: replies, filling in templates, and all that would leave with it. {@code templates} has what
 * administrators keep, and {@code rendering} makes the files.
 * Start at {@link Letter}.
 *
 * <p>May use: access, audit, common, documents, organisation, records, settings, store.
 */
@NullMarked
package org.kartotek.letters;

import org.jspecify.annotations.NullMarked;
