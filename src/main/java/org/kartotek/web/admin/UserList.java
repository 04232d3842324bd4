package org.kartotek.web.admin;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Parameters;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.User;
import org.kartotek.organisation.UserSet;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class UserList {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private ListPosition position;
    private @Nullable UserSet set;
    private List<User> rows = List.of();
    private Map<String, String> unitNames = Map.of();

    @PostConstruct
    void load() {
        String typed = Objects.toString(Navigation.parameter("q"), "");
        String wanted = TextFolding.fold(typed.strip());
        unitNames = organisation.units(caller.get()).stream().collect(Collectors.toMap(Unit::key, Unit::name));
        position = new ListPosition(
                "/admin/users",
                Parameters.of(List.of("q", "in"), Navigation::parameter).values());
        set = Party.parse(Objects.toString(Navigation.parameter("in"), "")).stream()
                .flatMap(party -> organisation.sets(caller.get(), party.kind()).stream()
                        .filter(found -> found.party().equals(party)))
                .findFirst()
                .orElse(null);
        Optional<Set<String>> members = Optional.ofNullable(set).map(found -> Set.copyOf(found.members()));
        rows = position.show(organisation.users(caller.get()).stream()
                .filter(user -> members.isEmpty() || members.get().contains(user.username()))
                .filter(user -> TextFolding.fold(user.name() + " " + user.username() + " " + units(user))
                        .contains(wanted))
                .sorted(Comparator.comparing(user -> TextFolding.sortKey(user.name())))
                .toList());
    }

    public String units(User user) {
        return user.units().stream()
                .map(key -> unitNames.getOrDefault(key, key))
                .collect(Collectors.joining(", "));
    }

    /** The team or group whose members alone are listed. */
    public @Nullable UserSet getSet() {
        return set;
    }

    public ListPosition getListing() {
        return position;
    }

    public List<User> getRows() {
        return rows;
    }
}
