/**
 * How long a browser stays signed in, and the stored facts by which each session and token is checked.
 * Start at {@link SignInFacts}.
 *
 * <p>May use: common, settings, store.
 */
@NullMarked
package org.kartotek.identity.sessions;

import org.jspecify.annotations.NullMarked;
