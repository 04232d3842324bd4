/** What an installation does when it starts: it makes the first administrator, or the demo data. Start at {@link FirstStart}. */
@NullMarked
package org.kartotek.setup;

import org.jspecify.annotations.NullMarked;
