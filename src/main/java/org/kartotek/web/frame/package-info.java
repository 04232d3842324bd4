@NullMarked
package org.kartotek.web.frame;

import org.jspecify.annotations.NullMarked;
