/** Lists and search, from a Lucene index that is derived from the database and filters by access inside the query. */
@NullMarked
package org.kartotek.search;

import org.jspecify.annotations.NullMarked;
