@NullMarked
package org.kartotek.accessindex;

import org.jspecify.annotations.NullMarked;
