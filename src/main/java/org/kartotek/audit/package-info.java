/** The ordered change log, and the two interceptors that put every read and write in its order. */
@NullMarked
package org.kartotek.audit;

import org.jspecify.annotations.NullMarked;
