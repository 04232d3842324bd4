package org.kartotek.search.saved;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "saved_search")
public class SavedSearch {
    @Id
    long id;

    String username;
    String name;
    String query;

    protected SavedSearch() {}

    SavedSearch(long id, String username, String name, String query) {
        this.id = id;
        this.username = username;
        this.name = name;
        this.query = query;
    }
}
