@NullMarked
package org.kartotek.organisation.notices;

import org.jspecify.annotations.NullMarked;
