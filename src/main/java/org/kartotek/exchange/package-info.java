/** Imports, e-mails as records, and the writers of exports. */
@NullMarked
package org.kartotek.exchange;

import org.jspecify.annotations.NullMarked;
