/** Makes many users act at once, and notes when each action was answered. Start at {@link Schedule}. */
@NullMarked
package org.kartotek.benchmark.load;

import org.jspecify.annotations.NullMarked;
