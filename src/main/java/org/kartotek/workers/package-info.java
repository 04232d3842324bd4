/**
 * Runs the parsers of untrusted files in processes of their own, with limits of time and memory, so that a bad file cannot
 * harm the server. Start at {@link WorkerProcess}.
 *
 * <p>May use: common.
 */
@NullMarked
package org.kartotek.workers;

import org.jspecify.annotations.NullMarked;
