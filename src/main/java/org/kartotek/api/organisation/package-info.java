/**
 * The routes for units, users, teams and security groups. Start at {@link org.kartotek.api.organisation.UnitResource}. It may use
 * the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.organisation;

import org.jspecify.annotations.NullMarked;
