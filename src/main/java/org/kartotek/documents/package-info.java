@NullMarked
package org.kartotek.documents;

import org.jspecify.annotations.NullMarked;
