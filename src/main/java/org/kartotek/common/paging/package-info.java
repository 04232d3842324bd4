@NullMarked
package org.kartotek.common.paging;

import org.jspecify.annotations.NullMarked;
