/**
 * The routes for what the home page shows. Start at {@link org.kartotek.api.home.HomeResource}. It may use the services, {@code
 * api.route} and {@code api.review}.
 */
@NullMarked
package org.kartotek.api.home;

import org.jspecify.annotations.NullMarked;
