@NullMarked
package org.kartotek.web.imports;

import org.jspecify.annotations.NullMarked;
