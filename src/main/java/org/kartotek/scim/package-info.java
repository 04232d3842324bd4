@NullMarked
package org.kartotek.scim;

import org.jspecify.annotations.NullMarked;
