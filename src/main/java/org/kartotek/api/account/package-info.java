/**
 * The routes for tokens, single sign-on identities, settings, deputies and handover. Start at {@link
 * org.kartotek.api.account.SignInResource}. It may use the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.account;

import org.jspecify.annotations.NullMarked;
