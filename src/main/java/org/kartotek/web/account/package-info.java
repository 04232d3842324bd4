/** Signing in, the home page, and a user's own settings, password, tokens and deputies. Start at {@link SignInPage}. */
@NullMarked
package org.kartotek.web.account;

import org.jspecify.annotations.NullMarked;
