/** Who can see what, why, since when and what if: reports, timelines, previews and the audit trail. */
@NullMarked
package org.kartotek.review;

import org.jspecify.annotations.NullMarked;
