/**
 * What happens to a request before it reaches a page or a route: queueing, authentication, size limits and protective
 * headers. Error bodies, downloads and metrics are here too. Start at {@link RequestFilter}.
 *
 * <p>May use: common, documents, identity, jobs, maintenance, organisation, reading, scim, settings, store.
 */
@NullMarked
package org.kartotek.http;

import org.jspecify.annotations.NullMarked;
