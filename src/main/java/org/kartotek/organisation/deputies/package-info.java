@NullMarked
package org.kartotek.organisation.deputies;

import org.jspecify.annotations.NullMarked;
