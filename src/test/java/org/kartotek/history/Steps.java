package org.kartotek.history;

import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;
import org.kartotek.support.Town;

/** Draws changes at random. */
final class Steps {

    private final Town town;
    private final Model model;
    private final Random random;
    private final PeopleSteps people;
    private final List<Supplier<Step>> kinds = new ArrayList<>(List.of(
            this::create,
            this::share,
            this::share,
            this::share,
            this::withdraw,
            this::changeRight,
            this::changeRight,
            this::level,
            this::restrict,
            this::reallocate,
            this::createCase,
            this::move,
            this::restrictCase,
            this::askApproval,
            this::moveEnd,
            this::moveEnd,
            this::reachEnd));

    private String actor;
    private String id;
    private Model.Entry record;

    Steps(Town town, Model model, long seed) {
        this.town = town;
        this.model = model;
        this.random = new Random(seed);
        this.people = new PeopleSteps(town, model, random);
        kinds.addAll(List.of(
                people::members,
                people::transfer,
                people::accountStatus,
                people::deputy,
                people::deputy,
                people::heads));
        Town.SCENARIOS.at("/cast/users").forEachEntry((name, units) -> {
            if (!name.equals("gus")) {
                town.as(name);
                model.users.computeIfAbsent(name + "~", key -> new Model.Member()).units = Town.keys(units);
            }
        });
        Town.SCENARIOS
                .at("/cast/sets")
                .forEachEntry((party, members) -> model.sets.put(party + "~", Town.keys(members)));
    }

    Client client(String user) {
        return town.as(user.replace("~", ""));
    }

    /** The actor is mostly someone with a good right to the record, or nearly every step would be refused. */
    Step next() {
        actor = pick(model.users.keySet());
        if (model.records.size() < 3) {
            return create();
        }
        id = pick(model.records.keySet());
        record = model.records.get(id);
        for (int tries = random.nextInt(12); tries > 0 && model.right(actor, id) < 3; tries--) {
            actor = pick(model.users.keySet());
        }
        return pick(kinds).get();
    }

    private Step create() {
        String level = pick(Model.LEVELS);
        return byActor("create", "POST", "/records", Map.of("title", "Record", "level", level), answer -> {
            Model.Entry created = model.records.computeIfAbsent(answer.id(), key -> new Model.Entry());
            created.level = level;
            created.responsible = "user:" + actor;
            created.unit = model.users.get(actor).units.getFirst();
        });
    }

    private Step share() {
        String channel =
                pick(List.of("send", "chat", "note", "request", "participant", "supplementary", "supplementary"));
        String party = party();
        int wanted = pick(Ends.YEARS);
        return byActor(
                "share",
                "POST",
                "/records/" + id + "/shares",
                Ends.until(wanted, Map.of("channel", channel, "party", party)),
                answer -> {
                    int own = model.right(actor, id);
                    int end = Ends.check(answer, Math.min(wanted, model.lastEnd(actor, id)));
                    boolean message = !channel.equals("participant") && !channel.equals("supplementary");
                    record.shares.put(
                            answer.id(),
                            new Model.Share(
                                    party,
                                    message ? Math.max(1, own - 1) : channel.equals("participant") ? 1 : 3,
                                    end));
                    if (message && own == 3 && party.equals("unit:" + record.unit) && record.level.equals("involved")) {
                        record.level = "unit";
                    }
                });
    }

    /** Each step is a share, as for a request. */
    private Step askApproval() {
        List<String> parties = Stream.of(party(), party()).distinct().toList();
        return byActor("askApproval", "POST", "/records/" + id + "/approvals", Map.of("steps", parties), answer -> {
            int end = model.lastEnd(actor, id);
            answer.json()
                    .get("steps")
                    .forEach(step -> record.shares.put(
                            step.get("share").asText(),
                            new Model.Share(step.get("party").asText(), 2, end)));
            if (parties.contains("unit:" + record.unit) && record.level.equals("involved")) {
                record.level = "unit";
            }
        });
    }

    private Step withdraw() {
        if (record.shares.isEmpty()) {
            return share();
        }
        String share = pick(record.shares.keySet());
        return byActor(
                "withdraw",
                "DELETE",
                "/records/" + id + "/shares/" + share,
                null,
                answer -> record.shares.remove(share));
    }

    private Step moveEnd() {
        if (record.shares.isEmpty()) {
            return share();
        }
        String share = pick(record.shares.keySet());
        int wanted = pick(Ends.YEARS);
        return byActor(
                "moveEnd", "PATCH", "/records/" + id + "/shares/" + share, Ends.until(wanted, Map.of()), answer -> {
                    Model.Share before = record.shares.get(share);
                    int end = Ends.check(
                            answer, wanted > before.end() ? Math.min(wanted, model.lastEnd(actor, id)) : wanted);
                    record.shares.put(share, new Model.Share(before.party(), before.right(), end));
                });
    }

    /** Brings an end forward to now, and waits for it. */
    private Step reachEnd() {
        if (record.shares.isEmpty()) {
            return share();
        }
        String share = pick(record.shares.keySet());
        Instant end = Instant.now().plusMillis(900);
        return byActor(
                "reachEnd", "PATCH", "/records/" + id + "/shares/" + share, Map.of("until", end.toString()), answer -> {
                    await().until(() -> Instant.now().isAfter(end));
                    record.shares.remove(share);
                });
    }

    private Step changeRight() {
        if (record.responsible.startsWith("user:")) {
            actor = record.responsible.substring("user:".length());
        }
        Optional<String> manager = record.shares.keySet().stream()
                .filter(share -> record.shares.get(share).right() == 3)
                .min(Comparator.comparing(Long::valueOf));
        int right = 1 + random.nextInt(2);
        return manager.map(share -> byActor(
                        "changeRight",
                        "PATCH",
                        "/records/" + id + "/shares/" + share,
                        Map.of("right", Model.RIGHTS.get(right)),
                        answer -> record.shares.put(
                                share,
                                new Model.Share(
                                        record.shares.get(share).party(),
                                        right,
                                        record.shares.get(share).end()))))
                .orElseGet(this::share);
    }

    private Step level() {
        String level = pick(Model.LEVELS);
        return edit("level", Map.of("level", level), () -> record.level = level);
    }

    private Step restrict() {
        List<String> restriction = restriction(record.responsible);
        return edit("restrict", Map.of("restriction", restriction), () -> record.restriction = restriction);
    }

    private Step reallocate() {
        String user = pick(model.users.keySet());
        String unit = model.users.get(user).units.getFirst();
        String responsible = random.nextBoolean() ? "user:" + user : "unit:" + unit;
        return edit("reallocate", Map.of("responsible", responsible), () -> {
            if (!responsible.equals(record.responsible)) {
                record.formerlyResponsible.add(record.responsible);
                record.responsible = responsible;
                record.unit = unit;
            }
        });
    }

    private Step createCase() {
        List<String> restriction = restriction(record.responsible);
        return byActor(
                "createCase",
                "POST",
                "/cases",
                Map.of("title", "Case", "record", id, "restriction", restriction),
                answer -> {
                    Model.Folder folder = model.cases.computeIfAbsent(answer.id(), key -> new Model.Folder());
                    folder.responsible = "user:" + actor;
                    folder.restriction = restriction;
                    folder.hasHeldRecord = true;
                    record.onCase = answer.id();
                    record.inherits = true;
                });
    }

    private Step move() {
        if (model.cases.isEmpty()) {
            return createCase();
        }
        String target = pick(model.cases.keySet());
        boolean inherits = random.nextBoolean();
        return edit("move", Map.of("case", target, "inheritCaseRestriction", inherits), () -> {
            record.onCase = target;
            record.inherits = inherits;
        });
    }

    private Step restrictCase() {
        if (record.onCase == null) {
            return move();
        }
        Model.Folder folder = model.cases.get(record.onCase);
        actor = folder.responsible.substring("user:".length());
        List<String> restriction = restriction(folder.responsible);
        return byActor(
                "restrictCase",
                "PATCH",
                "/cases/" + record.onCase,
                Map.of("restriction", restriction),
                answer -> folder.restriction = restriction);
    }

    private Step edit(String kind, Object body, Runnable onModel) {
        return byActor(kind, "PATCH", "/records/" + id, body, answer -> onModel.run());
    }

    private Step byActor(String kind, String method, String route, Object body, Consumer<Answer> onModel) {
        return new Step(kind, actor, client(actor), method, route, body, onModel);
    }

    private List<String> restriction(String responsible) {
        return random.nextInt(3) == 0
                ? List.of()
                : Stream.of("user:" + actor, responsible, party(), party())
                        .filter(party -> random.nextInt(5) > 0)
                        .distinct()
                        .toList();
    }

    private String party() {
        return pick(List.of(
                "user:" + pick(model.users.keySet()), "unit:" + pick(PeopleSteps.UNITS), pick(model.sets.keySet())));
    }

    private <T> T pick(Collection<T> choices) {
        return people.pick(choices);
    }
}
