/**
 * The change log with its hash chain, the read log, and the two interceptors that every service method passes through.
 * The audit trail is the two logs read as one. Start at {@link WriteInterceptor} and {@link ReadInterceptor}.
 *
 * <p>May use: access, common, store.
 */
@NullMarked
package org.kartotek.audit;

import org.jspecify.annotations.NullMarked;
