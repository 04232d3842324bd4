@NullMarked
package org.kartotek.records.storage;

import org.jspecify.annotations.NullMarked;
