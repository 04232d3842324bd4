/**
 * Lists that are read one page at a time, by cursor or by offset. Start at {@link Page}.
 *
 * <p>May use: no other feature.
 */
@NullMarked
package org.kartotek.common.paging;

import org.jspecify.annotations.NullMarked;
