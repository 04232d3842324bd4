/**
 * The files attached to a record: uploads, downloads, versions and check-out. The record's own text is in
 * {@code records}. Start at {@link DocumentService}.
 *
 * <p>May use: access, audit, common, organisation, records, store.
 */
@NullMarked
package org.kartotek.documents;

import org.jspecify.annotations.NullMarked;
