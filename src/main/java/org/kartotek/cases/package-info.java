/**
 * Creates, reads and edits cases. A case gathers records, and can pass its restriction on to them. Start at
 * {@link CaseService}.
 *
 * <p>May use: access, audit, common, organisation, records, store.
 */
@NullMarked
package org.kartotek.cases;

import org.jspecify.annotations.NullMarked;
