package org.kartotek.secondperson;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.common.Caller;
import org.kartotek.common.Progress;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.input.Input;
import org.kartotek.imports.CaseAdditions;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.OrganisationCache;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.plans.Planner;
import org.kartotek.recovery.Handover;
import org.kartotek.recovery.Recovery;
import org.kartotek.review.ChangeWording;
import org.kartotek.review.Preview;
import org.kartotek.review.PreviewService;
import org.kartotek.settings.Settings;
import org.kartotek.store.PartyColumn;

/** Works out a held change's {@link Effect}, by making it and rolling it back. Call it outside a transaction. */
@ApplicationScoped
public class EffectFinder {

    @Inject
    private PreviewService previews;

    @Inject
    private HeldCallRunner runner;

    @Inject
    private PlanSteps steps;

    @Inject
    private OrganisationCache organisations;

    @Inject
    private Settings settings;

    @Inject
    private ChangeLog log;

    /** The viewer has a role that reaches the change. A change that can no longer be made is refused as its service refuses it. */
    Effect of(Caller viewer, Caller maker, HeldCall call) {
        if (call.kind() == HeldKind.RECORD_IMPORT) {
            return steps.read(viewer, reader -> ofRecordImport(reader.organisation(), call));
        }
        Planner<?> planner = runner.planner(maker, call).orElse(null);
        if (planner != null) {
            Preview preview = previews.preview(planner, new Progress()).preview();
            return steps.read(viewer, reader -> ofPlan(reader.organisation(), call))
                    .with(preview);
        }
        List<Effect> logged = new ArrayList<>();
        Preview preview = previews.preview(viewer, () -> {
            runner.run(maker, call);
            logged.add(ofThisWrite());
        });
        return logged.getFirst().with(preview);
    }

    /** For a write that has just made the call. */
    Effect ofThisWrite() {
        List<Change.Entry> entries = log.change().entries();
        Widening widening = new Widening(entries, organisations.current(), settings);
        boolean beginsNow = entries.stream().anyMatch(entry -> entry.action() == Action.DEPUTY_BEGAN);
        List<ChangeWording.Line> lines = entries.stream()
                .sorted(Comparator.comparing((Change.Entry entry) -> !widening.isBy(entry))
                        .thenComparing(entry -> !new LoggedFields(entry.differences()).has("roles")))
                .map(entry -> line(entry, beginsNow))
                .distinct()
                .toList();
        Set<Optional<String>> authorities = entries.stream()
                .map(entry -> Optional.ofNullable(entry.target().authority()))
                .collect(Collectors.toSet());
        String authority = authorities.size() == 1 && !widening.reachesInstallation()
                ? authorities.iterator().next().orElse(null)
                : null;
        return new Effect(lines, authority, widening.beneficiaries(), null);
    }

    /** It leaves out what differs from one try to the next, and makes one line of all the records that follow a user. */
    private static ChangeWording.Line line(Change.Entry entry, boolean beginsNow) {
        LogTarget target = entry.action() == Action.RECORD_MOVED
                ? LogTarget.authority(entry.target().authority())
                : entry.target();
        return new ChangeWording.Line(
                entry.action(),
                target,
                entry.differences().stream()
                        .filter(difference -> !(beginsNow && difference.field().equals("from")))
                        .toList());
    }

    private Effect ofPlan(Organisation organisation, HeldCall call) {
        if (call.kind() == HeldKind.HANDOVER) {
            Party successor = Party.user(
                    HeldCallRunner.body(call, Handover.class).successor().required());
            String authority = organisation.authorityOf(successor).orElse(null);
            ChangeWording.Line line = new ChangeWording.Line(
                    Action.HANDED_OVER,
                    LogTarget.party(authority, Party.user(call.target())),
                    List.of(field("successor", successor)));
            return new Effect(List.of(line), authority, Set.of(successor.key()), null);
        }
        Recovery recovery = HeldCallRunner.body(call, Recovery.class);
        Party responsible = recovery.responsible().required();
        String authority = organisation.authorityOf(responsible).orElse(null);
        List<Differences.Difference> fields = List.of(
                field("responsible", responsible),
                field("reason", recovery.reason().required()));
        List<ChangeWording.Line> lines = HeldCallRunner.cases(call).stream()
                .map(id -> new ChangeWording.Line(
                        Action.CASE_RECOVERED,
                        new LogTarget(authority, null, id.number().orElseThrow(), null),
                        fields))
                .toList();
        return new Effect(lines, authority, Set.of(responsible.key()), null);
    }

    /** It benefits whoever is named on a record, and the members of a unit that its level lets in. */
    private Effect ofRecordImport(Organisation organisation, HeldCall call) {
        String authority = call.value("authority");
        List<ChangeWording.Line> lines = new ArrayList<>();
        Set<Party> named = new HashSet<>();
        for (CaseAdditions.Addition added : CaseAdditions.in(call)) {
            List<Differences.Difference> fields = Stream.of(
                            field("level", added.level().key()),
                            field("responsible", added.responsible()),
                            field("unit", added.unit()),
                            field("restriction", PartyColumn.write(added.restriction())),
                            field("participants", PartyColumn.write(added.participants())))
                    .filter(field -> field.after() != null)
                    .toList();
            lines.add(new ChangeWording.Line(
                    Action.RECORD_IMPORTED, new LogTarget(authority, null, added.caseId(), null), fields));
            named.add(added.responsible());
            named.addAll(added.participants());
            if (added.level() != Level.INVOLVED) {
                named.add(Party.unit(added.unit()));
            }
        }
        Set<String> beneficiaries = named.stream()
                .flatMap(party -> organisation.members(party).stream())
                .map(Person::username)
                .collect(Collectors.toSet());
        return new Effect(lines, authority, beneficiaries, null);
    }

    private static Differences.Difference field(String name, Object value) {
        return new Differences.Difference(name, null, Input.blankToNull(value.toString()));
    }
}
