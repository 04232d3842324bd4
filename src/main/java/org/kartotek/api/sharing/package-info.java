/**
 * The routes for shares, their replies, and notes. Start at {@link org.kartotek.api.sharing.ShareResource}. It may use the services
 * and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.sharing;

import org.jspecify.annotations.NullMarked;
