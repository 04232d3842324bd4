@NullMarked
package org.kartotek.mail;

import org.jspecify.annotations.NullMarked;
