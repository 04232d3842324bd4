/**
 * Writes the OpenAPI document during the build, and is not in the war. Start at {@link org.kartotek.api.openapi.OpenApiGenerator}.
 * It may use SmallRye OpenAPI, the commands and the rest of {@code api}.
 */
@NullMarked
package org.kartotek.api.openapi;

import org.jspecify.annotations.NullMarked;
