package org.kartotek.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.access.Party;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;

/** Lists the teams or the security groups, by the kind in the address. */
@Named
@RequestScoped
public class SetList {

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private Party.Kind kind = Party.Kind.TEAM;
    private ListPosition position;
    private List<UserSet> rows = List.of();

    @PostConstruct
    void load() {
        kind = Party.Kind.GROUP.key().equals(Navigation.parameter("kind")) ? Party.Kind.GROUP : Party.Kind.TEAM;
        String typed = Objects.toString(Navigation.parameter("q"), "").strip();
        position = new ListPosition(
                "/admin/sets", typed.isEmpty() ? Map.of("kind", kind.key()) : Map.of("kind", kind.key(), "q", typed));
        rows = position.show(organisation.sets(caller.get(), kind).stream()
                .filter(set ->
                        TextFolding.fold(set.name() + " " + set.party().key()).contains(TextFolding.fold(typed)))
                .sorted(Comparator.comparing(set -> TextFolding.sortKey(set.name())))
                .toList());
    }

    public String getKind() {
        return kind.key();
    }

    public ListPosition getListing() {
        return position;
    }

    public List<UserSet> getRows() {
        return rows;
    }
}
