@NullMarked
package org.kartotek.sharing;

import org.jspecify.annotations.NullMarked;
