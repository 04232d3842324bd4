/**
 * The pages that list, show and edit cases, and the field for picking one. Start at {@link CasePage}.
 *
 * <p>May use: cases, common, http, organisation, records, review, search.
 */
@NullMarked
package org.kartotek.web.cases;

import org.jspecify.annotations.NullMarked;
