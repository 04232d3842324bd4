@NullMarked
package org.kartotek.records.model;

import org.jspecify.annotations.NullMarked;
