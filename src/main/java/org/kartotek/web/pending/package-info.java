/**
 * Pages for the changes that wait for a second person.
 * Start at {@link PendingChangePage}.
 *
 * <p>May use: common, http, secondperson, settings.
 */
@NullMarked
package org.kartotek.web.pending;

import org.jspecify.annotations.NullMarked;
