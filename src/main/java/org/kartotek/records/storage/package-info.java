/**
 * The entities of records, cases, shares and attachments, and the classes that load and store them. Nothing here checks
 * access. Start at {@link RecordRepository} and {@link RecordWriter}.
 *
 * <p>May use: access, audit, common, organisation, store.
 */
@NullMarked
package org.kartotek.records.storage;

import org.jspecify.annotations.NullMarked;
