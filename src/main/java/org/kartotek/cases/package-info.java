/** Creates, reads and edits cases. A case gathers records, and can pass its restriction on to them. Start at {@link CaseService}. */
@NullMarked
package org.kartotek.cases;

import org.jspecify.annotations.NullMarked;
