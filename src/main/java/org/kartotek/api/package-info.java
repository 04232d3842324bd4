/**
 * The REST routes, in a sub-package for each feature. A resource takes a command, calls a service and answers with a
 * record; it holds no rules. Start at {@code organisation.UnitResource} for an example, and at
 * {@code route.ApiResource} for what all share.
 *
 * <p>May use: access, common, http, scim.
 */
@NullMarked
package org.kartotek.api;

import org.jspecify.annotations.NullMarked;
