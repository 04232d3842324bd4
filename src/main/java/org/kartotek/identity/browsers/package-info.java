/**
 * Lists a user's signed-in browsers, and ends their sessions.
 * Start at {@link BrowserService}.
 *
 * <p>May use: audit, common, organisation, store.
 */
@NullMarked
package org.kartotek.identity.browsers;

import org.jspecify.annotations.NullMarked;
