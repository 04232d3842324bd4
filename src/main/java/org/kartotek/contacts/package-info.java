/**
 * A user's contacts, which are worked out from the records that they can read and the cases that they can open. There is
 * no register apart from those.
 * Start at {@link ContactService}.
 *
 * <p>May use: accessindex, audit, cases, common, records, search.
 */
@NullMarked
package org.kartotek.contacts;

import org.jspecify.annotations.NullMarked;
