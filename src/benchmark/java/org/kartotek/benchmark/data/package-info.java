/** Generates a fictional city's staff and register, and writes them as a data folder. Start at {@link Sample}. */
@NullMarked
package org.kartotek.benchmark.data;

import org.jspecify.annotations.NullMarked;
