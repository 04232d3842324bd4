/**
 * What all routes share: reading a request, writing an answer as JSON or as a file, and errors. Start at {@link
 * org.kartotek.api.route.ApiResource}. It may use the services, but no other sub-package of {@code api}.
 */
@NullMarked
package org.kartotek.api.route;

import org.jspecify.annotations.NullMarked;
