/** Records, cases, shares and documents. Every service here asks {@link org.kartotek.records.Guard} first. */
@NullMarked
package org.kartotek.records;

import org.jspecify.annotations.NullMarked;
