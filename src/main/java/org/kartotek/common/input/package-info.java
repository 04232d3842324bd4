@NullMarked
package org.kartotek.common.input;

import org.jspecify.annotations.NullMarked;
