/**
 * The routes for cases. Start at {@link org.kartotek.api.cases.CaseResource}. It may use the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.cases;

import org.jspecify.annotations.NullMarked;
