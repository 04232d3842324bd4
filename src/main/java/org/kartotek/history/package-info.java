@NullMarked
package org.kartotek.history;

import org.jspecify.annotations.NullMarked;
