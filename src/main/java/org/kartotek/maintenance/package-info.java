/** Commands that work on the data folder while no server runs. The launcher loads them from the war. */
@NullMarked
package org.kartotek.maintenance;

import org.jspecify.annotations.NullMarked;
