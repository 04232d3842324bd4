/**
 * People and bodies outside the authority, as they are stored on a record or a case.
 * Start at {@link Correspondent}.
 *
 * <p>May use: access, audit, common.
 */
@NullMarked
package org.kartotek.records.correspondents;

import org.jspecify.annotations.NullMarked;
