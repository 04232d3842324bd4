package org.kartotek.search.saved;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.QueryStrings;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.search.Criteria;

/** A user's own named searches. Each holds a query, never its results. */
@Stateless
public class SavedSearchService {
    /** The query is that of {@code GET /records}, and of the list page. */
    public record Search(long id, String name, String query) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private ChangeLog log;

    @Reads
    public List<Search> list(Caller caller) {
        return loadOwn(caller).stream()
                .map(SavedSearchService::view)
                .sorted(Comparator.comparing(search -> TextFolding.sortKey(search.name())))
                .toList();
    }

    /** A saved search with the same name is replaced. */
    @Writes
    public Search save(Caller caller, NewSavedSearch command) {
        Viewer viewer = guard.viewer(caller);
        command.refuseUnknownFields();
        FieldErrors errors = new FieldErrors();
        String name = errors.value(command.name()::required, "");
        Criteria criteria = errors.value(() -> Criteria.parse(command.query().orElse("")), new Criteria(Map.of()));
        errors.run(criteria::validate);
        errors.finish();
        loadOwn(caller).stream().filter(search -> search.name.equals(name)).forEach(entities::remove);
        SavedSearch saved = new SavedSearch(
                log.change().nextNumber("savedSearch"),
                viewer.username(),
                name,
                Input.optional("query", QueryStrings.write(criteria.values()), NewSavedSearch.QUERY_LENGTH));
        entities.persist(saved);
        return view(saved);
    }

    @Writes
    public void remove(Caller caller, SavedSearchId id) {
        entities.remove(loadOwn(caller).stream()
                .filter(search -> Long.toString(search.id).equals(id.text()))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("search")));
    }

    private List<SavedSearch> loadOwn(Caller caller) {
        return entities.createQuery("SELECT s FROM SavedSearch s WHERE s.username = :username", SavedSearch.class)
                .setParameter("username", guard.viewer(caller).username())
                .getResultList();
    }

    private static Search view(SavedSearch search) {
        return new Search(search.id, search.name, search.query);
    }
}
