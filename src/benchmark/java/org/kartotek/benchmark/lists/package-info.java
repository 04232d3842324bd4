/** Asks Kartotek and its peers for the same lists, and checks their answers. Start at {@link Lister}. */
@NullMarked
package org.kartotek.benchmark.lists;

import org.jspecify.annotations.NullMarked;
