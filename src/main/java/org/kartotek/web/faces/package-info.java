/**
 * What makes Faces cheaper for every page, in processor time and in memory. Start at {@link PageResolver}.
 *
 * <p>May use: common.
 */
@NullMarked
package org.kartotek.web.faces;

import org.jspecify.annotations.NullMarked;
