/**
 * The routes for checking the evidence, and for following the trail.
 * Start at {@link EvidenceResource}.
 *
 * <p>May use: audit, common, evidence, records.
 */
@NullMarked
package org.kartotek.api.evidence;

import org.jspecify.annotations.NullMarked;
