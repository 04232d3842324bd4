/** Starts a jar, and makes requests to it. Start at {@link Installation}. */
@NullMarked
package org.kartotek.benchmark.server;

import org.jspecify.annotations.NullMarked;
