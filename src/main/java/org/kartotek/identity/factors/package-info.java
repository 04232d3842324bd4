/**
 * Stores and checks second factors: authenticator codes, passkeys and recovery codes.
 * Start at {@link FactorCheck}.
 *
 * <p>May use: access, audit, common, store.
 */
@NullMarked
package org.kartotek.identity.factors;

import org.jspecify.annotations.NullMarked;
