/** The pages of access review. */
@NullMarked
package org.kartotek.web.review;

import org.jspecify.annotations.NullMarked;
