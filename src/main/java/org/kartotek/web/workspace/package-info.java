/**
 * The reading pane, the viewer of files, and the small forms around lists. Start at {@link ReadingPane}.
 *
 * <p>May use: access, cases, common, documents, http, inbox, organisation, reading, records, sharing, workspace.
 */
@NullMarked
package org.kartotek.web.workspace;

import org.jspecify.annotations.NullMarked;
