/**
 * Authorities, units, users, teams and security groups, as they are now and as they were after each change. Start at
 * {@link Organisation}, which {@link OrganisationCache} keeps in memory.
 *
 * <p>May use: access, audit, common, store.
 */
@NullMarked
package org.kartotek.organisation;

import org.jspecify.annotations.NullMarked;
