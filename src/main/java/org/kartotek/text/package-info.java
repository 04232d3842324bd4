/** Reads the text inside attachments, in a process of its own. */
@NullMarked
package org.kartotek.text;

import org.jspecify.annotations.NullMarked;
