/**
 * Keeps records and cases from being lost: the bin, the handover of a leaver's work, and the recovery of what nobody
 * can open. Start at {@link BinService}, {@link HandoverService} or {@link RecoveryService}.
 *
 * <p>May use: access, audit, common, jobs, organisation, records, store.
 */
@NullMarked
package org.kartotek.recovery;

import org.jspecify.annotations.NullMarked;
