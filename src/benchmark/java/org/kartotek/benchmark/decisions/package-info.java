/** Times one access decision beside jCasbin and Cedar. Start at {@link Decisions}. */
@NullMarked
package org.kartotek.benchmark.decisions;

import org.jspecify.annotations.NullMarked;
