/**
 * The routes for attachments and their versions. Start at {@link org.kartotek.api.documents.RecordDocumentsResource}. It may use
 * the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.documents;

import org.jspecify.annotations.NullMarked;
