@NullMarked
package org.kartotek.web.list;

import org.jspecify.annotations.NullMarked;
