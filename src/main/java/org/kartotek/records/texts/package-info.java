/**
 * The record documents that have been replaced.
 * Start at {@link PastBodies}.
 *
 * <p>May use: common, store.
 */
@NullMarked
package org.kartotek.records.texts;

import org.jspecify.annotations.NullMarked;
