@NullMarked
package org.kartotek.recovery;

import org.jspecify.annotations.NullMarked;
