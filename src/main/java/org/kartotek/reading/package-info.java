/**
 * Gives an attachment in a form that a page can show: PDF, an image, text or plain HTML. Office files are converted
 * in the background. Start at {@link ReadingService}.
 *
 * <p>May use: access, audit, common, documents, mail, organisation, records, store, workers.
 */
@NullMarked
package org.kartotek.reading;

import org.jspecify.annotations.NullMarked;
