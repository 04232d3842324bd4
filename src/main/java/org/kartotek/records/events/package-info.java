/**
 * What a write to a record tells the approvals, which lie above it.
 * Start at {@link LetterChanged}.
 *
 * <p>May use: access.
 */
@NullMarked
package org.kartotek.records.events;

import org.jspecify.annotations.NullMarked;
