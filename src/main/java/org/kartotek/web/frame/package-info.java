/**
 * What the templates use on every page: the menu, the texts, the formats and the error pages. Start at {@link Frame}.
 *
 * <p>May use: access, common, http, inbox, organisation, records, review, search, store, workspace.
 */
@NullMarked
package org.kartotek.web.frame;

import org.jspecify.annotations.NullMarked;
