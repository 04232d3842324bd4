/**
 * The routes for imports. Start at {@link org.kartotek.api.imports.ImportResource}.
 *
 * <p>May use: access, common, exports, http, imports, organisation, review.
 */
@NullMarked
package org.kartotek.api.imports;

import org.jspecify.annotations.NullMarked;
