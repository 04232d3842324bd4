/**
 * Letterheads, standard texts and Word templates, which administrators keep for a unit and those below it.
 * Start at {@link TemplateService}.
 *
 * <p>May use: access, audit, common, documents, organisation, records, store.
 */
@NullMarked
package org.kartotek.letters.templates;

import org.jspecify.annotations.NullMarked;
