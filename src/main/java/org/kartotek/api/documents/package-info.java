/**
 * The routes for attachments and their versions. Start at {@link org.kartotek.api.documents.RecordDocumentsResource}.
 *
 * <p>May use: common, documents, http, organisation, reading, records.
 */
@NullMarked
package org.kartotek.api.documents;

import org.jspecify.annotations.NullMarked;
