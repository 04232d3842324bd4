/** Passwords, signing in and tokens. */
@NullMarked
package org.kartotek.identity;

import org.jspecify.annotations.NullMarked;
