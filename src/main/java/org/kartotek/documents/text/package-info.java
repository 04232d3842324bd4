/**
 * Reads the text of attachments for search: with Tika, and with Tesseract for scans. Both run in separate processes. Start
 * at {@link TextExtractionJob}.
 *
 * <p>May use: access, audit, common, organisation, records, store, workers.
 */
@NullMarked
package org.kartotek.documents.text;

import org.jspecify.annotations.NullMarked;
