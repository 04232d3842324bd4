/**
 * What every feature needs to answer its caller: who is calling, refusals, texts in their language, and size limits.
 * Start at {@link Refusal}.
 *
 * <p>May use: access.
 */
@NullMarked
package org.kartotek.common;

import org.jspecify.annotations.NullMarked;
