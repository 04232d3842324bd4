/**
 * The routes for cases. Start at {@link org.kartotek.api.cases.CaseResource}.
 *
 * <p>May use: access, cases, common, exports, http, organisation, records, recovery, review, search.
 */
@NullMarked
package org.kartotek.api.cases;

import org.jspecify.annotations.NullMarked;
