/** Signing in, and a user's own settings and password. */
@NullMarked
package org.kartotek.web.account;

import org.jspecify.annotations.NullMarked;
