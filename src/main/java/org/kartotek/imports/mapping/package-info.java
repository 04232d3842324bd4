@NullMarked
package org.kartotek.imports.mapping;

import org.jspecify.annotations.NullMarked;
