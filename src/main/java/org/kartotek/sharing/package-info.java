/** Shares of a record, and the replies and notes written on it. {@code access.SharingPolicy} decides which right a share gives. Start at {@link ShareService}. */
@NullMarked
package org.kartotek.sharing;

import org.jspecify.annotations.NullMarked;
