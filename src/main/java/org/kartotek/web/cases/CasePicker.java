package org.kartotek.web.cases;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.component.UIComponent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kartotek.cases.CaseService;
import org.kartotek.cases.CaseView;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.Paging;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Status;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.Picker;

/** Suggests open cases as the user types. A field's value is the case's id. */
@Named
@RequestScoped
public class CasePicker extends Picker {
    /** One more than the picker shows, so that it can say that there are more. */
    private static final int SUGGESTIONS = 21;

    private static final int MAX_COMPARED = 200;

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

    /** Matches typed text by number, or else by title. A picked value is an id, and must not be taken for another case's number. */
    @Override
    protected List<String> matches(UIComponent field, String submitted) {
        boolean picked = !submitted.equals(Navigation.parameter(field.getClientId() + "_input"));
        if (picked) {
            return List.of(submitted);
        }
        try {
            List<String> numbered = ids(find("number", submitted).items().stream());
            return numbered.isEmpty() ? idsWithTitle(submitted) : numbered;
        } catch (Refusal notSearchable) {
            return List.of();
        }
    }

    @Override
    protected String labelOf(String id) {
        return Optional.ofNullable(suggested.get(id))
                .or(() -> cases.find(caller.get(), new CaseId(id)))
                .map(CasePicker::numberAndTitle)
                .orElse("");
    }

    @Override
    protected String noMatchKey() {
        return "unknown_case.typed";
    }

    private List<String> idsWithTitle(String typed) {
        String title = TextFolding.comparableName(typed);
        Page<SearchService.CaseHit> found = find(Criteria.BEGINNINGS, Input.shortened(typed, Limits.NAME));
        // Another case with this title may be among those that were not fetched.
        if (found.total() > found.items().size()) {
            return List.of();
        }
        return ids(found.items().stream()
                .filter(hit -> Stream.of(hit.view().title(), numberAndTitle(hit.view()))
                        .map(TextFolding::comparableName)
                        .anyMatch(title::equals)));
    }

    private Page<SearchService.CaseHit> find(String criterion, String value) {
        return search.cases(caller.get(), new Criteria(Map.of(criterion, value)), Paging.first(MAX_COMPARED));
    }

    private static List<String> ids(Stream<SearchService.CaseHit> hits) {
        return hits.map(hit -> Long.toString(hit.view().id())).toList();
    }

    private static String numberAndTitle(CaseView view) {
        return view.number() + " " + Input.shortened(view.title(), 80);
    }
}
