/** What each user should hear of, on their home page and by e-mail. */
@NullMarked
package org.kartotek.inbox;

import org.jspecify.annotations.NullMarked;
