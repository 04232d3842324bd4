package org.kartotek.secondperson;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.common.input.Precondition;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.User;
import org.kartotek.records.plans.PlanRunner;
import org.kartotek.records.plans.PlanSteps;
import org.kartotek.records.plans.Planner;
import org.kartotek.review.ChangeWording;
import org.kartotek.review.Preview;

/** Stores held changes, shows them to administrators and auditors, and takes the second person's decision. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PendingChangeService {
    /** A change that waits, with its effect now, or else the reason why it can no longer be made. */
    private record Assessed(
            StoredPendingChange stored,
            @Nullable Effect effect,
            @Nullable Refusal outdated) {
        Effect requireEffect() {
            if (effect == null) {
                throw Objects.requireNonNull(outdated);
            }
            return effect;
        }
    }

    @Inject
    private PendingChangeRepository pending;

    @Inject
    private PendingChangeWriter writer;

    @Inject
    private EffectFinder effects;

    @Inject
    private HeldCallRunner runner;

    @Inject
    private ChangeWording wording;

    @Inject
    private PlanSteps steps;

    @Inject
    private PlanRunner plans;

    /** For a call that was refused as {@link Refusal#held}. Returns the id under which it waits. */
    public long hold(Caller maker, HeldCall call) {
        return writer.hold(maker, call, effects.of(maker, maker, call));
    }

    /** Those that wait, oldest first. */
    public List<PendingChange> list(Caller caller) {
        return steps.read(caller, viewer -> {
            User user = writer.requireRole(caller);
            return pending.waiting().stream()
                    .filter(stored -> Confirmers.sees(viewer.organisation(), user, stored.kind, stored.authority))
                    .map(stored -> PendingChange.of(stored, viewer.organisation()))
                    .toList();
        });
    }

    public PendingChange.Review review(Caller caller, String id) {
        StoredPendingChange stored = steps.read(caller, viewer -> writer.requireVisible(caller, id));
        Assessed assessed = pending.waits(stored)
                ? assess(caller, stored)
                : new Assessed(stored, null, Refusal.conflict("not_waiting"));
        Effect effect = assessed.effect();
        Optional<Refusal> forbidden = whyForbidden(caller, assessed);
        String problem = forbidden
                .or(() -> Optional.ofNullable(assessed.outdated()))
                .map(Refusal::detail)
                .orElse(null);
        Preview.Summary rights = effect == null ? null : summary(effect);
        boolean waits = pending.waits(stored);
        return steps.read(caller, viewer -> {
            Organisation organisation = viewer.organisation();
            List<User> confirmers =
                    effect == null ? List.of() : Confirmers.of(organisation, stored.madeBy, stored.kind, effect);
            return new PendingChange.Review(
                    PendingChange.of(stored, organisation),
                    effect == null ? List.of() : wording.inWords(organisation, effect.lines()),
                    effect == null ? List.of() : ConfirmerWarnings.of(organisation, stored, effect),
                    rights,
                    organisation.named(confirmers.stream().map(User::party).toList()),
                    problem,
                    waits && forbidden.isEmpty(),
                    waits && stored.madeBy.equals(caller.username()),
                    effect == null ? "" : version(effect, rights));
        });
    }

    /** The rights that confirming would change. An import of records has none yet. */
    public Optional<Preview> preview(Caller caller, String id) {
        return Optional.ofNullable(requireDecidable(caller, id).requireEffect().preview());
    }

    /**
     * A precondition is checked against {@link PendingChange.Review#version}. With none, the change must still log what it
     * would have when it was held.
     */
    public PendingChange confirm(Caller caller, String id, Precondition precondition) {
        Assessed assessed = requireDecidable(caller, id);
        StoredPendingChange stored = assessed.stored();
        Effect effect = assessed.requireEffect();
        if (!precondition.equals(Precondition.ANYTHING)) {
            precondition.check(version(effect, summary(effect)));
        } else if (!effect.hash().equals(stored.effectHash)) {
            throw Refusal.conflict("effect_changed");
        }
        // Beforehand, since the change may deactivate the confirmer.
        PendingChange change = view(caller, stored);
        Planner<?> planner =
                runner.planner(new Caller(stored.madeBy), stored.call()).orElse(null);
        if (planner != null) {
            plans.run(new ConfirmedPlanner<>(planner, () -> writer.confirm(caller, id)));
        } else if (stored.kind == HeldKind.RECORD_IMPORT) {
            writer.confirm(caller, id);
            return change.as(PendingStatus.ALLOWED);
        } else {
            writer.makeAndConfirm(caller, id, effect);
        }
        return change.as(PendingStatus.CONFIRMED);
    }

    public PendingChange reject(Caller caller, String id) {
        StoredPendingChange stored = requireDecidable(caller, id).stored();
        writer.reject(caller, id);
        return view(caller, stored).as(PendingStatus.REJECTED);
    }

    /** For whoever made the change. */
    public void withdraw(Caller caller, String id) {
        steps.read(caller, viewer -> {
            if (!writer.requireVisible(caller, id).madeBy.equals(caller.username())) {
                throw Refusal.forbidden("not_own_change");
            }
            return id;
        });
        writer.reject(caller, id);
    }

    private Assessed requireDecidable(Caller caller, String id) {
        StoredPendingChange stored = steps.read(caller, viewer -> writer.requireWaiting(caller, id));
        Assessed assessed = assess(caller, stored);
        // Inside a read, so that the refusal is in the audit trail.
        return steps.read(caller, viewer -> {
            Optional<Refusal> forbidden = whyForbidden(caller, assessed);
            if (forbidden.isPresent()) {
                throw forbidden.get();
            }
            return assessed;
        });
    }

    private Assessed assess(Caller caller, StoredPendingChange stored) {
        try {
            Effect effect = effects.of(caller, new Caller(stored.madeBy), stored.call());
            // The confirmer must not be shown, or decide, more than the authority for which it was held.
            if (stored.authority != null
                    && !stored.authority.equals(effect.authority())
                    && !effect.lines().isEmpty()) {
                return new Assessed(stored, null, Refusal.conflict("change_outdated.reach"));
            }
            return new Assessed(stored, effect, null);
        } catch (Refusal refusal) {
            boolean isOfMaker = refusal.kind() == Refusal.Kind.UNAUTHENTICATED
                    || refusal.code().equals("role_required");
            return new Assessed(
                    stored,
                    null,
                    isOfMaker
                            ? Refusal.conflict("change_outdated.maker")
                            : Refusal.conflict("change_outdated", refusal.detail()));
        }
    }

    private static Optional<Refusal> whyForbidden(Caller caller, Assessed assessed) {
        if (assessed.stored().madeBy.equals(caller.username())) {
            return Optional.of(Refusal.forbidden("own_change"));
        }
        Effect effect = assessed.effect();
        return effect != null && effect.benefits(caller.username())
                ? Optional.of(Refusal.forbidden("gains_by_change"))
                : Optional.empty();
    }

    private PendingChange view(Caller caller, StoredPendingChange stored) {
        return steps.read(caller, viewer -> PendingChange.of(stored, viewer.organisation()));
    }

    private static Preview.@Nullable Summary summary(Effect effect) {
        Preview preview = effect.preview();
        return preview == null ? null : preview.summary();
    }

    private static String version(Effect effect, Preview.@Nullable Summary rights) {
        return Precondition.versionOf(effect.hash(), rights == null ? null : rights.fingerprint());
    }
}
