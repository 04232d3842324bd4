/**
 * Reads tables and log entries as plain text, on any connection and in any stored format.
 * Start at {@link Tables}.
 *
 * <p>May use: audit, common.
 */
@NullMarked
package org.kartotek.evidence.tables;

import org.jspecify.annotations.NullMarked;
