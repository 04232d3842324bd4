/**
 * The routes for templates, replies, approvals and sending.
 * Start at {@link org.kartotek.api.letters.LetterResource}.
 *
 * <p>May use: access, approvals, common, documents, http, letters, organisation, records, sending, sharing.
 */
@NullMarked
package org.kartotek.api.letters;

import org.jspecify.annotations.NullMarked;
