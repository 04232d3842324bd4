/**
 * The routes for cases. Start at {@link org.kartotek.api.cases.CaseResource}.
 *
 * <p>May use: access, audit, cases, common, exports, http, organisation, records, recovery, review, search, tracking,
 * workspace.
 */
@NullMarked
package org.kartotek.api.cases;

import org.jspecify.annotations.NullMarked;
