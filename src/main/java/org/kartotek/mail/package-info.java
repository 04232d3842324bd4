/**
 * Makes records of e-mails, and suggests cases for them. The mail that the portal sends is in {@code inbox}. Start at
 * {@link EmailService}.
 *
 * <p>May use: access, audit, common, documents, jobs, organisation, records, search, settings, store, workers.
 */
@NullMarked
package org.kartotek.mail;

import org.jspecify.annotations.NullMarked;
