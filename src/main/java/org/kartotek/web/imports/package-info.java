/** The import page, and the background work that it starts. Start at {@link ImportPage}. */
@NullMarked
package org.kartotek.web.imports;

import org.jspecify.annotations.NullMarked;
