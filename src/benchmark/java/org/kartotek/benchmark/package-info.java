/**
 * Measures Kartotek beside its peers on generated data. It is built only by the Maven profile "benchmark". Start at
 * {@link Benchmark}.
 */
@NullMarked
package org.kartotek.benchmark;

import org.jspecify.annotations.NullMarked;
