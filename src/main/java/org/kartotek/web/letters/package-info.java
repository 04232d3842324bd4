/**
 * The pages for a record as a letter: its versions, replying, templates, approvals and sending.
 * Start at {@link org.kartotek.web.letters.LetterPanel}.
 *
 * <p>May use: approvals, common, documents, http, letters, organisation, records, sending, sharing, versions.
 */
@NullMarked
package org.kartotek.web.letters;

import org.jspecify.annotations.NullMarked;
