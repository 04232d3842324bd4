/**
 * Holds an administrator's change that widens access, until someone else confirms it.
 * Start at {@link SecondPersonGuard}.
 *
 * <p>May use: access, audit, common, identity, imports, jobs, letters, mail, organisation, records, recovery, review,
 * scim, settings, store.
 */
@NullMarked
package org.kartotek.secondperson;

import org.jspecify.annotations.NullMarked;
