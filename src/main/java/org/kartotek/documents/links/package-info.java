/**
 * The links through which an office program opens, locks and saves one attachment as one user. Start at {@link
 * EditLinkService}.
 *
 * <p>May use: access, audit, common, organisation, records, store.
 */
@NullMarked
package org.kartotek.documents.links;

import org.jspecify.annotations.NullMarked;
