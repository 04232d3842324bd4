/**
 * Creating, reading and editing records, and the guard through which every service gets a record or a case. Start at
 * {@link AccessGuard}, then {@link RecordService}.
 *
 * <p>May use: access, audit, common, organisation, settings, store.
 */
@NullMarked
package org.kartotek.records;

import org.jspecify.annotations.NullMarked;
