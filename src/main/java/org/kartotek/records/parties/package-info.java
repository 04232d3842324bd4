/**
 * What the organisation asks of the records when it changes: whether any names a party, and that those of a user be
 * moved. Start at {@link StoredPartyReferences}.
 *
 * <p>May use: access, audit, organisation, store.
 */
@NullMarked
package org.kartotek.records.parties;

import org.jspecify.annotations.NullMarked;
