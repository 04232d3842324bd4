/**
 * The routes for units, users, teams and security groups. Start at {@link org.kartotek.api.organisation.UnitResource}.
 *
 * <p>May use: access, common, identity, organisation, secondperson.
 */
@NullMarked
package org.kartotek.api.organisation;

import org.jspecify.annotations.NullMarked;
