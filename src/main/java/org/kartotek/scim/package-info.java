/**
 * Lets an outside directory, such as Entra ID or Okta, keep users and security groups up to date through SCIM 2.0.
 * Start at {@link ScimService}.
 *
 * <p>May use: access, audit, common, identity, organisation, settings, store.
 */
@NullMarked
package org.kartotek.scim;

import org.jspecify.annotations.NullMarked;
