/**
 * What a caller sends, and the checks that a service makes of it after its access check. Start at {@link Command}.
 *
 * <p>May use: access.
 */
@NullMarked
package org.kartotek.common.input;

import org.jspecify.annotations.NullMarked;
