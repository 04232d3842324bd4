@NullMarked
package org.kartotek.organisation.editing;

import org.jspecify.annotations.NullMarked;
