/** The organisation's defaults, and each user's own. */
@NullMarked
package org.kartotek.settings;

import org.jspecify.annotations.NullMarked;
