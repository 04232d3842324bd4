/**
 * The values of records and cases: their ids, their fields, and the command that changes a record. Start at
 * {@link RecordMetadata} and {@link RecordChange}.
 *
 * <p>May use: access, audit, common, organisation, store.
 */
@NullMarked
package org.kartotek.records.model;

import org.jspecify.annotations.NullMarked;
