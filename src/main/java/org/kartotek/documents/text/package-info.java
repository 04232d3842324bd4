@NullMarked
package org.kartotek.documents.text;

import org.jspecify.annotations.NullMarked;
