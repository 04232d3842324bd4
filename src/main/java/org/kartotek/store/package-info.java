/**
 * The database and the data folder: connections, migrations, loading entities, document files, the clock and timers. It
 * knows nothing of records or users. Start at {@link Database}.
 *
 * <p>May use: access, common.
 */
@NullMarked
package org.kartotek.store;

import org.jspecify.annotations.NullMarked;
