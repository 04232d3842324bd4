/** What an installation does when it starts: its first administrator, and the demo data. */
@NullMarked
package org.kartotek.setup;

import org.jspecify.annotations.NullMarked;
