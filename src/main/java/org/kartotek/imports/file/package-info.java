/**
 * Turns an upload, which is a table or a ZIP with a table and documents, into an {@link ImportFile}. Start at
 * {@link ImportFileReader}. {@link ImportKind} lists the fields of each kind of import.
 *
 * <p>May use: access, common, documents, records, store.
 */
@NullMarked
package org.kartotek.imports.file;

import org.jspecify.annotations.NullMarked;
