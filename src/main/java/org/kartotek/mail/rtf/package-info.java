/**
 * Helps to read the RTF in which Outlook keeps a mail's body. Start at {@link NativeRtfConverter}.
 *
 * <p>May use: no other feature.
 */
@NullMarked
package org.kartotek.mail.rtf;

import org.jspecify.annotations.NullMarked;
