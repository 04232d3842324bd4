/**
 * The routes for records, search, changes to many and the bin. Start at {@link org.kartotek.api.records.RecordResource}. It may use
 * the services and {@code api.route}.
 */
@NullMarked
package org.kartotek.api.records;

import org.jspecify.annotations.NullMarked;
