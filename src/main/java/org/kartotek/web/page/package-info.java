/**
 * What the beans of all pages share: form values, error messages, date fields, pickers and redirects. Start at
 * {@link Form}.
 *
 * <p>May use: access, common, contacts, http, imports, organisation, records, review, secondperson, settings.
 */
@NullMarked
package org.kartotek.web.page;

import org.jspecify.annotations.NullMarked;
