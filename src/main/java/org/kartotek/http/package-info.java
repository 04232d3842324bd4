/** What pages and routes have in common: who is calling, the guards on every request, and downloads. */
@NullMarked
package org.kartotek.http;

import org.jspecify.annotations.NullMarked;
