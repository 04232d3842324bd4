@NullMarked
package org.kartotek.imports.file;

import org.jspecify.annotations.NullMarked;
