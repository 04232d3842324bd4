package org.kartotek.secondperson;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.common.Messages;
import org.kartotek.common.holds.HeldKind;
import org.kartotek.organisation.Organisation;
import org.kartotek.review.ChangeWording;

/** Tells a confirmer what a change gives that a preview of rights cannot show. */
final class ConfirmerWarnings {
    private static final Set<Action> WAYS_IN =
            EnumSet.of(Action.PASSWORD_RESET, Action.IDENTITY_LINKED, Action.SECOND_FACTOR_REMOVED);

    private ConfirmerWarnings() {}

    static List<String> of(Organisation organisation, StoredPendingChange stored, Effect effect) {
        if (stored.kind == HeldKind.RECORD_IMPORT) {
            String maker = organisation.name(Party.user(stored.madeBy));
            return List.of(Messages.text(
                    effect.benefits(stored.madeBy) || effect.lines().stream().anyMatch(ConfirmerWarnings::isForAll)
                            ? "pending.warning.opensCasesToMaker"
                            : "pending.warning.opensCases",
                    maker));
        }
        return effect.lines().stream()
                .filter(line -> WAYS_IN.contains(line.action()))
                .flatMap(line -> Stream.ofNullable(line.target().subject())
                        .map(user -> Messages.text(
                                "pending.warning." + line.action().key(), organisation.name(Party.of(user)))))
                .toList();
    }

    private static boolean isForAll(ChangeWording.Line line) {
        return new LoggedFields(line.differences()).becomes("level", Level.ALL.key());
    }
}
