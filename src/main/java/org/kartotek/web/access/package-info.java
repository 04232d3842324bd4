/**
 * Pages for asking for access, for answering that, and for the end of a share.
 * Start at {@link AskPage}.
 *
 * <p>May use: access, accessrequests, common, http, organisation, records, sharing.
 */
@NullMarked
package org.kartotek.web.access;

import org.jspecify.annotations.NullMarked;
