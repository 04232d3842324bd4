package org.kartotek.imports.mapping;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The columns and defaults that a user last chose for files with one header. */
@Entity
@Table(name = "import_mapping")
public class RememberedMapping {
    @Id
    String id;

    String choices;

    protected RememberedMapping() {}

    RememberedMapping(String id, String choices) {
        this.id = id;
        this.choices = choices;
    }
}
