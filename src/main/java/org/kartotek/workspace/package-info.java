/**
 * What a case worker's pages show around records: their preferences, their favourites, the side bar, and a case's
 * overview. Start at {@link SideBarService}.
 *
 * <p>May use: access, accessindex, audit, cases, common, history, organisation, records, search, store.
 */
@NullMarked
package org.kartotek.workspace;

import org.jspecify.annotations.NullMarked;
