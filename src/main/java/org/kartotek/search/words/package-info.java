/**
 * Reads a query, and says which terms of the index it asks for. It also makes those terms of a text, so that the two
 * agree. It holds no index. Start at {@link SearchQuery}.
 *
 * <p>May use: access, common.
 */
@NullMarked
package org.kartotek.search.words;

import org.jspecify.annotations.NullMarked;
