/**
 * Proves who a user is, by password, single sign-on or API token, and decides when that proof lapses. Start at
 * {@link SignInService}.
 *
 * <p>May use: access, audit, common, organisation, settings, store.
 */
@NullMarked
package org.kartotek.identity;

import org.jspecify.annotations.NullMarked;
