/**
 * The versions of a record document, comparisons between them, and each user's unsaved draft.
 * Start at {@link TextVersionService}.
 *
 * <p>May use: access, audit, common, documents, organisation, records, store.
 */
@NullMarked
package org.kartotek.versions;

import org.jspecify.annotations.NullMarked;
