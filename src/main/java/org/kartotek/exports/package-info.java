@NullMarked
package org.kartotek.exports;

import org.jspecify.annotations.NullMarked;
