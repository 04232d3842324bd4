package org.kartotek.records.texts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kartotek.records.model.Body;
import org.kartotek.store.Sql;

/** The record documents that have been replaced, by their hashes. The change log says who wrote each, and when. */
@ApplicationScoped
public class PastBodies {

    @Inject
    private Sql sql;

    public Optional<Body> find(long recordId, String hash) {
        List<Body> found = new ArrayList<>();
        sql.forEachRow(
                "SELECT rich, content FROM record_text_past WHERE record_id = ? AND sha256 = ?",
                List.of(recordId, hash),
                row -> found.add(new Body(row.getBoolean(1), row.getString(2))));
        return found.stream().findFirst();
    }

    public void keep(long recordId, Body body) {
        String hash = body.hash();
        if (sql.queryLong(
                        "SELECT record_id FROM record_text_past WHERE record_id = ? AND sha256 = ?",
                        List.of(recordId, hash))
                == 0) {
            sql.update(
                    "INSERT INTO record_text_past VALUES (?, ?, ?, ?)",
                    List.of(recordId, hash, body.rich(), body.content()));
        }
    }
}
