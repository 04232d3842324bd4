package org.kartotek.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.http.CurrentCaller;
import org.kartotek.web.page.Navigation;
import org.kartotek.workspace.CaseColumn;
import org.kartotek.workspace.Preferences;
import org.kartotek.workspace.RecordColumn;
import org.kartotek.workspace.SideBarService;

/** The user's own part of the menu, and their preferences. */
@Named
@RequestScoped
public class SideBar {

    /** The session keeps only the ids of the viewed cases. Each page decides anew which of them can be opened. */
    private record ViewedCases(List<Long> ids) implements Serializable {}

    private static final String VIEWED = "kartotek.viewedCases";

    @Inject
    private SideBarService service;

    @Inject
    private CurrentCaller caller;

    private final Map<String, List<String>> columns = new HashMap<>();
    private SideBarService.@Nullable SideBar content;

    public SideBarService.SideBar getContent() {
        if (content == null) {
            content = service.get(caller.get(), viewedCases());
        }
        return content;
    }

    public Preferences getPreferences() {
        return getContent().preferences();
    }

    public boolean isFavourite(String kind, long id) {
        return getContent().favourites().stream()
                .anyMatch(favourite ->
                        favourite.id() == id && favourite.kind().key().equals(kind));
    }

    /** The keys of the columns that the user has chosen for a list of that kind, "record" or "case". */
    public List<String> columns(String kind) {
        return columns.computeIfAbsent(kind, this::chosenColumns);
    }

    private List<String> chosenColumns(String kind) {
        List<? extends Keyed> chosen = kind.equals("case")
                ? getPreferences().caseColumns()
                : getPreferences().recordColumns();
        return chosen.stream().map(Keyed::key).toList();
    }

    public List<Keyed> allColumns(String kind) {
        return kind.equals("case") ? List.of(CaseColumn.values()) : List.of(RecordColumn.values());
    }

    public void noteViewedCase(long id) {
        keep(Stream.concat(Stream.of(id), viewedCases().stream())
                .distinct()
                .limit(SideBarService.REMEMBERED_CASES)
                .toList());
    }

    private List<Long> viewedCases() {
        HttpSession session = Navigation.request().getSession(false);
        if (session != null && session.getAttribute(VIEWED) instanceof ViewedCases viewed) {
            return viewed.ids();
        }
        List<Long> ids = service.viewedCases(caller.get());
        keep(ids);
        return ids;
    }

    private static void keep(List<Long> ids) {
        Optional.ofNullable(Navigation.request().getSession(false))
                .ifPresent(session -> session.setAttribute(VIEWED, new ViewedCases(ids)));
    }
}
