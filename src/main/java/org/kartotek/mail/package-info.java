/**
 * Reads an uploaded e-mail, and makes a record of it. The mail that the portal sends is in {@code inbox}. Start at
 * {@link EmailService}.
 *
 * <p>May use: access, audit, common, documents, records, settings, store.
 */
@NullMarked
package org.kartotek.mail;

import org.jspecify.annotations.NullMarked;
