/** The REST routes. They translate between JSON and the services, and hold no rules. */
@NullMarked
package org.kartotek.api;

import org.jspecify.annotations.NullMarked;
