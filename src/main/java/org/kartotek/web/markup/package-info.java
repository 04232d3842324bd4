/**
 * The tag {@code <k:markup>}, whose content is built once and not for each request. Start at {@link MarkupHandler}.
 *
 * <p>May use: common.
 */
@NullMarked
package org.kartotek.web.markup;

import org.jspecify.annotations.NullMarked;
