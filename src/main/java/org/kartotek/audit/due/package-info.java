/**
 * Makes the changes that are set for a moment, before any read or write that comes after it.
 * Start at {@link DueChangeRunner}.
 *
 * <p>May use: common, store.
 */
@NullMarked
package org.kartotek.audit.due;

import org.jspecify.annotations.NullMarked;
