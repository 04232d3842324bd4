/**
 * The organisation's default settings, and each user's own. Start at {@link Setting}, which declares them all.
 *
 * <p>May use: access, audit, common, organisation.
 */
@NullMarked
package org.kartotek.settings;

import org.jspecify.annotations.NullMarked;
