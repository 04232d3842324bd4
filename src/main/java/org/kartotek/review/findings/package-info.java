/** What needs attention in an authority's access, and what would mend it. */
@NullMarked
package org.kartotek.review.findings;

import org.jspecify.annotations.NullMarked;
