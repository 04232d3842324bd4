/**
 * Adds, lists and removes a user's second factors.
 * Start at {@link SecondFactorService}.
 *
 * <p>May use: audit, common, organisation, settings, store.
 */
@NullMarked
package org.kartotek.identity.enrolment;

import org.jspecify.annotations.NullMarked;
