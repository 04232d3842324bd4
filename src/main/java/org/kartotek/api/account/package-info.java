/**
 * The routes for tokens, single sign-on identities, settings, deputies and handover. Start at
 * {@link org.kartotek.api.account.SignInResource}.
 *
 * <p>May use: access, common, http, identity, organisation, records, recovery, settings.
 */
@NullMarked
package org.kartotek.api.account;

import org.jspecify.annotations.NullMarked;
