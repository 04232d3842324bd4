/**
 * Writes the OpenAPI document during the build, and is not in the war. Start at
 * {@link org.kartotek.api.openapi.OpenApiGenerator}.
 *
 * <p>May use: access, common, http, imports, organisation, records, search, sending.
 */
@NullMarked
package org.kartotek.api.openapi;

import org.jspecify.annotations.NullMarked;
