package org.kartotek.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;

/** The units as the indented rows of their page, each with its number of active members. */
@Named
@RequestScoped
public class UnitTree {
    public record Branch(Unit unit, int depth, long members) {}

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private final List<Branch> branches = new ArrayList<>();

    @PostConstruct
    void load() {
        Map<String, Long> members = organisation.users(caller.get()).stream()
                .filter(User::active)
                .flatMap(user -> user.units().stream())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        Map<String, List<Unit>> children = organisation.units(caller.get()).stream()
                .sorted(Comparator.comparing(unit -> TextFolding.sortKey(unit.name())))
                .collect(Collectors.groupingBy(unit -> Objects.toString(unit.parent(), "")));
        add("", 0, children, members);
    }

    public List<Branch> getBranches() {
        return branches;
    }

    private void add(String parent, int depth, Map<String, List<Unit>> children, Map<String, Long> members) {
        for (Unit unit : children.getOrDefault(parent, List.of())) {
            branches.add(new Branch(unit, depth, members.getOrDefault(unit.key(), 0L)));
            add(unit.key(), depth + 1, children, members);
        }
    }
}
