/**
 * The pages that list, show and edit cases, and the field for picking one. Start at {@link CasePage}.
 *
 * <p>May use: access, cases, common, http, organisation, records, review, search, tracking, workspace.
 */
@NullMarked
package org.kartotek.web.cases;

import org.jspecify.annotations.NullMarked;
