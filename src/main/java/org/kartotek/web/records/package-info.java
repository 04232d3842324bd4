/** The pages that list, show and edit records and their attachments, with the dialogs for sharing. Servlets carry uploads, downloads and search suggestions. Start at {@link RecordPage}. */
@NullMarked
package org.kartotek.web.records;

import org.jspecify.annotations.NullMarked;
