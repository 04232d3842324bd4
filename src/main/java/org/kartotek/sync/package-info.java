/** Users and security groups from a directory, by SCIM 2.0. */
@NullMarked
package org.kartotek.sync;

import org.jspecify.annotations.NullMarked;
