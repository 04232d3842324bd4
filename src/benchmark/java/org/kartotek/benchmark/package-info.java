/** Measures Kartotek beside its peers on generated data. Start at {@code Benchmark}. */
@NullMarked
package org.kartotek.benchmark;

import org.jspecify.annotations.NullMarked;
