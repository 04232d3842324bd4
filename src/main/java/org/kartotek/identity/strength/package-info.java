/**
 * Tells whether a password is common or easily guessed.
 * Start at {@link PasswordStrength}.
 *
 * <p>May use: common.
 */
@NullMarked
package org.kartotek.identity.strength;

import org.jspecify.annotations.NullMarked;
