/**
 * Ends shares when their moment comes, and warns their recipients beforehand.
 * Start at {@link DueShareEnds}.
 *
 * <p>May use: access, audit, common, records, store.
 */
@NullMarked
package org.kartotek.sharing.ends;

import org.jspecify.annotations.NullMarked;
