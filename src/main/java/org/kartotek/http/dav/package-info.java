/**
 * WebDAV for office programs. A link is a folder with one file, which can be read, locked and saved. Start at {@link
 * DavServlet}.
 *
 * <p>May use: common, documents, organisation.
 */
@NullMarked
package org.kartotek.http.dav;

import org.jspecify.annotations.NullMarked;
