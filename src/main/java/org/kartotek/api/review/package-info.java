/**
 * The routes for access reports, findings, campaigns and the audit trail. Start at {@link
 * org.kartotek.api.review.RecordAccessResource}. It may use the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.review;

import org.jspecify.annotations.NullMarked;
