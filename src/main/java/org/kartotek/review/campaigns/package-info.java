/** Campaigns in which those responsible keep or revoke shares, and the evidence that they leave. */
@NullMarked
package org.kartotek.review.campaigns;

import org.jspecify.annotations.NullMarked;
