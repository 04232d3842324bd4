/**
 * The periods in which one user acts as deputy for another. A period begins and ends with an entry in the change log.
 * Start at {@link DeputyService}.
 *
 * <p>May use: access, audit, common, store.
 */
@NullMarked
package org.kartotek.organisation.deputies;

import org.jspecify.annotations.NullMarked;
