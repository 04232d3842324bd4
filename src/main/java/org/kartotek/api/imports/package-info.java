/**
 * The routes for imports. Start at {@link org.kartotek.api.imports.ImportResource}. It may use the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.imports;

import org.jspecify.annotations.NullMarked;
