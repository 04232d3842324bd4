/**
 * Makes records of files and of other records. Start at {@link FilingService}.
 *
 * <p>May use: access, audit, common, documents, mail, organisation, records, store.
 */
@NullMarked
package org.kartotek.filing;

import org.jspecify.annotations.NullMarked;
