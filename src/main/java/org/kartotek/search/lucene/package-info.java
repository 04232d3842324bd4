/**
 * Keeps words and passages in Lucene, and turns its matches into sets of ids. It decides nothing about access. Start at
 * {@link LuceneStore}.
 *
 * <p>May use: accessindex, common.
 */
@NullMarked
package org.kartotek.search.lucene;

import org.jspecify.annotations.NullMarked;
