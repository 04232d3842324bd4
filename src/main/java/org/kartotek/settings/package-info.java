/** The organisation's default settings, and each user's own. Start at {@link Setting}, which declares them all. */
@NullMarked
package org.kartotek.settings;

import org.jspecify.annotations.NullMarked;
