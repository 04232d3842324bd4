@NullMarked
package org.kartotek.imports.sheets;

import org.jspecify.annotations.NullMarked;
