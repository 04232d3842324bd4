/** Where things are kept: the data folder, the database and its migrations, the clock, and document bytes. */
@NullMarked
package org.kartotek.store;

import org.jspecify.annotations.NullMarked;
