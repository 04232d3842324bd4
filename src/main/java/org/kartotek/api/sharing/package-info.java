/**
 * The routes for shares, their replies, and notes. Start at {@link org.kartotek.api.sharing.ShareResource}.
 *
 * <p>May use: access, accessrequests, common, organisation, records, sharing.
 */
@NullMarked
package org.kartotek.api.sharing;

import org.jspecify.annotations.NullMarked;
