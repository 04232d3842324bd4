/**
 * The routes for contacts, and how every route writes a correspondent.
 * Start at {@link org.kartotek.api.contacts.ContactResource}.
 *
 * <p>May use: common, contacts, records.
 */
@NullMarked
package org.kartotek.api.contacts;

import org.jspecify.annotations.NullMarked;
