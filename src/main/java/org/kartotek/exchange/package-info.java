/** Imports of units, users, cases and records from delimited text. */
@NullMarked
package org.kartotek.exchange;

import org.jspecify.annotations.NullMarked;
