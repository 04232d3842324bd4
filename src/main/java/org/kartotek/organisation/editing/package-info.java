/**
 * Looks up, changes and retires units, users, teams and security groups. Pages, routes, imports and SCIM all save
 * through the same three editors. Start at {@link OrganisationService}.
 *
 * <p>May use: access, audit, common.
 */
@NullMarked
package org.kartotek.organisation.editing;

import org.jspecify.annotations.NullMarked;
