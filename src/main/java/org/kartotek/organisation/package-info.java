/** Authorities, units, users, teams and security groups. */
@NullMarked
package org.kartotek.organisation;

import org.jspecify.annotations.NullMarked;
