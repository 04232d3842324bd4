/**
 * The values that describe the text which has been read from an attachment, and the events that say that its content has
 * come or gone. Start at {@link FileSection}.
 *
 * <p>May use: access.
 */
@NullMarked
package org.kartotek.records.filetext;

import org.jspecify.annotations.NullMarked;
