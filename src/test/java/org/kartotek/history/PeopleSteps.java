package org.kartotek.history;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.kartotek.support.Town;

/** Draws changes to the organisation. */
record PeopleSteps(Town town, Model model, Random random) {
    static final List<String> UNITS = List.of("hr~", "it~", "payroll~");

    Step members() {
        String set = pick(model.sets.keySet());
        List<String> members = model.users.keySet().stream()
                .filter(user -> random.nextBoolean())
                .toList();
        return new Step(
                "members",
                null,
                town.admin(),
                "PUT",
                "/" + set.replace(":", "s/"),
                Map.of("name", "Set", "authority", "town~", "members", members),
                answer -> model.sets.put(set, members));
    }

    Step heads() {
        String unit = pick(UNITS);
        List<String> heads = Stream.of(pick(model.users.keySet()), pick(model.users.keySet()))
                .filter(user -> model.users.get(user).active)
                .distinct()
                .toList();
        return new Step(
                "heads",
                null,
                town.admin(),
                "PUT",
                "/units/" + unit,
                Map.of("name", "Unit", "parent", unit.equals("payroll~") ? "hr~" : "town~", "heads", heads),
                answer -> model.heads.put(unit, heads));
    }

    Step transfer() {
        String actor = pick(model.users.keySet());
        List<String> units = Stream.of(pick(UNITS), pick(UNITS)).distinct().toList();
        boolean follow = random.nextBoolean();
        return new Step(
                "transfer",
                null,
                town.admin(),
                "PATCH",
                "/users/" + actor + "?records=" + (follow ? "follow" : "stay"),
                Map.of("units", units),
                answer -> {
                    Model.Member member = model.users.get(actor);
                    model.records.values().stream()
                            .filter(held -> follow
                                    && held.responsible.equals("user:" + actor)
                                    && member.units.contains(held.unit)
                                    && !units.contains(held.unit))
                            .forEach(held -> held.unit = units.getFirst());
                    member.units = units;
                });
    }

    Step accountStatus() {
        String user = pick(model.users.keySet());
        Model.Member member = model.users.get(user);
        boolean active = !member.active || random.nextBoolean();
        boolean limited = active ? !member.limited && random.nextBoolean() : member.limited;
        return new Step(
                active ? "limit" : "deactivate",
                null,
                town.admin(),
                "PATCH",
                "/users/" + user,
                Map.of("active", active, "limited", limited),
                answer -> {
                    member.active = active;
                    member.limited = limited;
                });
    }

    Step deputy() {
        String user = pick(model.users.keySet());
        String deputy = pick(model.users.keySet());
        Set<String> principals = model.users.get(deputy).deputyFor;
        if (!principals.isEmpty() && random.nextBoolean()) {
            String principal = pick(principals);
            return new Step(
                    "removeDeputy",
                    null,
                    town.admin(),
                    "DELETE",
                    "/users/" + principal + "/deputies/" + deputy,
                    null,
                    answer -> principals.remove(principal));
        }
        return new Step(
                "addDeputy",
                user,
                town.as(user.replace("~", "")),
                "PUT",
                "/users/" + user + "/deputies/" + deputy,
                Map.of(),
                answer -> principals.add(user));
    }

    /** Ids differ from run to run, so they are ordered as numbers to keep a seed's history the same. */
    <T> T pick(Collection<T> choices) {
        List<T> ordered = new ArrayList<>(choices);
        if (ordered.getFirst() instanceof String) {
            ordered.sort(Comparator.comparingInt(choice -> choice.toString().length()));
        }
        return ordered.get(random.nextInt(ordered.size()));
    }
}
