/**
 * Seals batches of the read log into the hash chain, and checks them.
 * Start at {@link ReadSealer}.
 *
 * <p>May use: audit, common, store.
 */
@NullMarked
package org.kartotek.evidence.seals;

import org.jspecify.annotations.NullMarked;
