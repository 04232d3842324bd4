/**
 * The routes about the server itself: health, backups and the OpenAPI document. Start at
 * {@link org.kartotek.api.server.ServerResource}.
 *
 * <p>May use: common, maintenance, setup, store.
 */
@NullMarked
package org.kartotek.api.server;

import org.jspecify.annotations.NullMarked;
