package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.UnitHierarchy;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;
import org.primefaces.model.DefaultTreeNode;
import org.primefaces.model.TreeNode;

/** The tree of units, each with its number of active members. The address holds the words to find, or a unit to open the tree at. */
@Named
@ViewScoped
public class UnitTree implements Serializable {

    public record Branch(String key, String name, long members, int below, boolean marked) implements Serializable {}

    /** A tree of this size is shown unfolded. */
    private static final int FEW = 40;

    private static final int MOST_FOUND = 100;

    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private final TreeNode<Branch> root = new DefaultTreeNode<>();
    private boolean cut;

    @ViewAction
    public void load() {
        List<Unit> units = organisation.units(caller.get());
        UnitHierarchy hierarchy = new UnitHierarchy(units);
        String wanted = TextFolding.sortKey(
                Objects.toString(Navigation.parameter("q"), "").strip(), false);
        List<String> found = units.stream()
                .filter(unit -> wanted.isEmpty()
                        ? unit.key().equals(Navigation.parameter("open"))
                        : TextFolding.sortKey(unit.name() + " " + unit.key(), false)
                                .contains(wanted))
                .map(Unit::key)
                .toList();
        cut = found.size() > MOST_FOUND;
        Set<String> marked = found.stream().limit(MOST_FOUND).collect(Collectors.toSet());
        Set<String> above = marked.stream()
                .flatMap(key -> hierarchy.pathTo(key).stream())
                .flatMap(unit -> Stream.ofNullable(unit.parent()))
                .collect(Collectors.toSet());
        Map<String, Long> members = organisation.users(caller.get()).stream()
                .filter(User::active)
                .flatMap(user -> user.units().stream())
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        boolean oneAuthority = hierarchy.authorities().size() == 1;
        Builder builder = new Builder(
                hierarchy,
                members,
                marked,
                above,
                unit -> wanted.isEmpty() && (units.size() <= FEW || (oneAuthority && unit.isAuthority())));
        builder.add(root, hierarchy.authorities(), !wanted.isEmpty());
    }

    public TreeNode<Branch> getRoot() {
        return root;
    }

    public boolean isCut() {
        return cut;
    }

    /** {@code above} holds the units that have a marked one below them. */
    private record Builder(
            UnitHierarchy hierarchy,
            Map<String, Long> members,
            Set<String> marked,
            Set<String> above,
            Predicate<Unit> unfolded) {

        /** A search shows the way to each unit that it finds. A found unit with no more below it can be unfolded in full. */
        void add(TreeNode<Branch> parent, List<Unit> units, boolean onlyFound) {
            for (Unit unit : units) {
                String key = unit.key();
                if (!onlyFound || marked.contains(key) || above.contains(key)) {
                    Branch branch = new Branch(
                            key,
                            unit.name(),
                            members.getOrDefault(key, 0L),
                            hierarchy.branch(key).size() - 1,
                            marked.contains(key));
                    TreeNode<Branch> node = new DefaultTreeNode<>(branch, parent);
                    node.setExpanded(above.contains(key) || unfolded.test(unit));
                    add(node, hierarchy.childrenOf(key), onlyFound && above.contains(key));
                }
            }
        }
    }
}
