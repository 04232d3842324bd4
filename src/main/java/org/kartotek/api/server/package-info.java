/**
 * The routes about the server itself: health, backups and the OpenAPI document. Start at {@link
 * org.kartotek.api.server.ServerResource}. It may use the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.server;

import org.jspecify.annotations.NullMarked;
