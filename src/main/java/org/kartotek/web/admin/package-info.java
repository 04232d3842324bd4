/**
 * The administrator's pages: first setup, units, users, sets, defaults, mailboxes, recovery and backups. Each bean belongs to one
 * file in {@code webapp/admin}. Start at {@link UnitPage}, the simplest form.
 *
 * <p>May use: access, common, documents, http, identity, letters, mail, maintenance, organisation, reading, records,
 * recovery, review, settings.
 */
@NullMarked
package org.kartotek.web.admin;

import org.jspecify.annotations.NullMarked;
