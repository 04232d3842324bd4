/**
 * Extracts the text of attachments for search. Tika runs in a separate process, so that a bad file cannot harm the
 * server. Start at {@link TextExtractionJob}.
 *
 * <p>May use: audit, common, records, store.
 */
@NullMarked
package org.kartotek.documents.text;

import org.jspecify.annotations.NullMarked;
