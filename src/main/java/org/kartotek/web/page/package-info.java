/** What all pages share: forms, feedback, pickers, paging and the frame around them. */
@NullMarked
package org.kartotek.web.page;

import org.jspecify.annotations.NullMarked;
