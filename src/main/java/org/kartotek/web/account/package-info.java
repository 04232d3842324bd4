/**
 * Signing in, the home page, and a user's own settings, password, tokens and deputies. Start at {@link SignInPage}.
 *
 * <p>May use: access, common, http, identity, inbox, organisation, records, recovery, review, search, settings, setup,
 * store, tracking.
 */
@NullMarked
package org.kartotek.web.account;

import org.jspecify.annotations.NullMarked;
