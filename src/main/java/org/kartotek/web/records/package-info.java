/**
 * The pages that list, show and edit records and their attachments, with the dialogs for sharing. Servlets carry
 * uploads, downloads and search suggestions. Start at {@link RecordPage}.
 *
 * <p>May use: access, cases, common, documents, filing, history, http, inbox, mail, organisation, records, recovery,
 * review, search, sending, settings, sharing, versions, workspace.
 */
@NullMarked
package org.kartotek.web.records;

import org.jspecify.annotations.NullMarked;
