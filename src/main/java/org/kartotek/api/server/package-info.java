/**
 * The routes about the server itself: health, jobs, backups and the OpenAPI document. Start at
 * {@link org.kartotek.api.server.ServerResource}.
 *
 * <p>May use: common, jobs, maintenance, organisation, setup, store.
 */
@NullMarked
package org.kartotek.api.server;

import org.jspecify.annotations.NullMarked;
