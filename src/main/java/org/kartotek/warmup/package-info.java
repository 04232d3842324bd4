/**
 * Runs the common pages and routes before the server takes requests, so that its first users do not wait for classes to
 * load and code to be compiled. Start at {@link WarmUp}.
 *
 * <p>May use: common, http, identity, search.
 */
@NullMarked
package org.kartotek.warmup;

import org.jspecify.annotations.NullMarked;
