/**
 * Checks that nothing was edited behind the logs: the chain, the sealed reads, and the data against the change log.
 * Start at {@link EvidenceCheck}.
 *
 * <p>May use: audit, common, jobs, organisation, records, review, store.
 */
@NullMarked
package org.kartotek.evidence;

import org.jspecify.annotations.NullMarked;
