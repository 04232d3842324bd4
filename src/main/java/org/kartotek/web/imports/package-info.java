/**
 * The import page, and the background work that it starts. Start at {@link ImportPage}.
 *
 * <p>May use: access, common, exports, http, imports, review.
 */
@NullMarked
package org.kartotek.web.imports;

import org.jspecify.annotations.NullMarked;
