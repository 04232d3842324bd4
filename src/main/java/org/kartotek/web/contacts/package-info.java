/**
 * The pages for contacts, and for the correspondents of a record or a case.
 * Start at {@link org.kartotek.web.contacts.CorrespondentEditor}.
 *
 * <p>May use: cases, common, contacts, http, records, search.
 */
@NullMarked
package org.kartotek.web.contacts;

import org.jspecify.annotations.NullMarked;
