@NullMarked
package org.kartotek.cases;

import org.jspecify.annotations.NullMarked;
