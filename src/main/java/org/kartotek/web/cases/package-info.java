/** The case list and the case window. */
@NullMarked
package org.kartotek.web.cases;

import org.jspecify.annotations.NullMarked;
