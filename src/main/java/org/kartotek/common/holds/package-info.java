/**
 * What the write path and the planners say of a change that must wait for a second person.
 * Start at {@link HeldCall}.
 *
 * <p>May use: access.
 */
@NullMarked
package org.kartotek.common.holds;

import org.jspecify.annotations.NullMarked;
