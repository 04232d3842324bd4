/**
 * Shares of a record, and the replies and notes written on it. {@code access.SharingPolicy} decides which right a share
 * gives. Start at {@link ShareService}.
 *
 * <p>May use: access, audit, common, organisation, records, settings, store.
 */
@NullMarked
package org.kartotek.sharing;

import org.jspecify.annotations.NullMarked;
