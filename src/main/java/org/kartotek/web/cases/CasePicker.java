package org.kartotek.web.cases;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Input;
import org.kartotek.common.Limits;
import org.kartotek.common.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.CaseService;
import org.kartotek.records.CaseView;
import org.kartotek.records.Status;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;

/** Suggests open cases as the user types. A field's value is the case's id. */
@Named
@RequestScoped
public class CasePicker {
    private static final int SUGGESTIONS = 15;

    @Inject
    private SearchService search;

    @Inject
    private CaseService cases;

    @Inject
    private CurrentCaller caller;

    private final Map<String, CaseView> suggested = new LinkedHashMap<>();

    public List<String> suggest(String typed) {
        Criteria criteria = new Criteria(
                Map.of(Criteria.BEGINNINGS, Input.shortened(typed, Limits.NAME), "status", Status.OPEN.key()));
        search.cases(caller.get(), criteria, Paging.first(SUGGESTIONS))
                .items()
                .forEach(hit -> suggested.put(Long.toString(hit.view().id()), hit.view()));
        return List.copyOf(suggested.keySet());
    }

    public String label(@Nullable String id) {
        if (id == null || id.isEmpty()) {
            return "";
        }
        return Optional.ofNullable(suggested.get(id))
                .or(() -> cases.find(caller.get(), id))
                .map(view -> view.number() + " " + Input.shortened(view.title(), 80))
                .orElse("");
    }
}
