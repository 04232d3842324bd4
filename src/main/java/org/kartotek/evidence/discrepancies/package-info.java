/**
 * What a check of the evidence finds. Each is named by number and field, and holds no content.
 * Start at {@link Discrepancies}.
 *
 * <p>May use: access, common.
 */
@NullMarked
package org.kartotek.evidence.discrepancies;

import org.jspecify.annotations.NullMarked;
