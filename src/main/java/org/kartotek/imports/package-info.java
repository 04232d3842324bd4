@NullMarked
package org.kartotek.imports;

import org.jspecify.annotations.NullMarked;
