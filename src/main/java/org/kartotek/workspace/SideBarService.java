package org.kartotek.workspace;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.audit.Reads;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Caller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.search.saved.SavedSearchService;

/** What every page shows of the caller's own work, in one read. */
@Stateless
public class SideBarService {

    public record SideBar(
            Preferences preferences,
            List<NamedParty> units,
            List<SavedSearchService.Search> searches,
            List<Bookmark> favourites,
            List<Bookmark> recentCases) {}

    /** More cases are remembered than are shown, since the user may have lost some. */
    public static final int REMEMBERED_CASES = 15;

    private static final int SHOWN_CASES = 5;

    @Inject
    private AccessGuard guard;

    @Inject
    private PreferenceService preferences;

    @Inject
    private FavouriteService favourites;

    @Inject
    private SavedSearchService searches;

    @Inject
    private BookmarkLookup lookup;

    @Inject
    private TrailReader trail;

    /** Takes the ids of the cases that the caller has viewed, since reading the trail for each page would be slow. */
    @Reads
    public SideBar get(Caller caller, List<Long> viewedCases) {
        Viewer viewer = guard.viewer(caller);
        return new SideBar(
                preferences.get(caller),
                viewer.organisation()
                        .named(viewer.user().units().stream().map(Party::unit).toList()),
                searches.list(caller),
                favourites.list(caller),
                lookup.cases(viewer, viewedCases).limit(SHOWN_CASES).toList());
    }

    /** Latest first, and whether or not the caller can still open them. They are only for passing to {@link #get}. */
    @Reads
    public List<Long> viewedCases(Caller caller) {
        return trail.recentlyViewedCases(guard.viewer(caller).username(), REMEMBERED_CASES);
    }

    @Reads
    public List<Bookmark> recentCases(Caller caller) {
        return lookup.cases(guard.viewer(caller), viewedCases(caller))
                .limit(SHOWN_CASES)
                .toList();
    }
}
