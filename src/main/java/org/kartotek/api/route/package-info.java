/**
 * What all routes share: reading a request, writing an answer as JSON or as a file, and errors. Start at
 * {@link org.kartotek.api.route.ApiResource}.
 *
 * <p>May use: access, common, exports, http, organisation, records, review, search, secondperson.
 */
@NullMarked
package org.kartotek.api.route;

import org.jspecify.annotations.NullMarked;
