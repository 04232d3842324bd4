/** What every feature needs to talk to its caller: refusals, messages, input checks, edits and pages of a list. */
@NullMarked
package org.kartotek.common;

import org.jspecify.annotations.NullMarked;
