/** The files attached to a record: uploads, downloads, versions and check-out. The record's own text is in {@code records}. Start at {@link DocumentService}. */
@NullMarked
package org.kartotek.documents;

import org.jspecify.annotations.NullMarked;
