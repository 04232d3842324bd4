package org.kartotek.common.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.common.Refusal;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.RecordChange;

class CommandTest {
    public record TitleOnly(Value<String> title) implements Command<TitleOnly> {}

    private static final RecordChange EMPTY = Command.empty(RecordChange.class);

    @Test
    void anAbsentFieldStaysAndNullClearsIt() {
        assertThat(EMPTY.keywords().orElse("old")).isEqualTo("old");
        assertThat(EMPTY.with(RecordChange::keywords, null).keywords().orElse("old"))
                .isEmpty();
        assertThat(refusal(() -> EMPTY.with(RecordChange::level, null).level().orElse(Level.ALL)))
                .isEqualTo("required at level");
    }

    @Test
    void aValueComesBackAsItsType() {
        RecordChange change = EMPTY.with(RecordChange::date, LocalDate.of(2026, 3, 1))
                .with(RecordChange::level, Level.UNIT)
                .with(RecordChange::restriction, List.of(Party.unit("hr")))
                .with(RecordChange::onCase, CaseId.of(7));

        assertThat(change.date().required()).isEqualTo(LocalDate.of(2026, 3, 1));
        assertThat(change.level().required()).isEqualTo(Level.UNIT);
        assertThat(change.restriction().required()).containsExactly(Party.unit("hr"));
        assertThat(change.onCase().required()).isEqualTo(CaseId.of(7));
        assertThat(change.onCase().name()).isEqualTo("case");
        assertThat(EMPTY.level().isGiven()).isFalse();
    }

    @Test
    void aBadValueIsRefusedOnlyWhenItIsRead() {
        RecordChange change =
                Commands.of(RecordChange.class, Map.of("date", "soon", "keywords", "x".repeat(1001), "title", " "));

        assertThat(refusal(change.date()::orNull)).isEqualTo("invalid_value at date");
        assertThat(refusal(change.keywords()::orNull)).isEqualTo("too_long at keywords");
        assertThat(refusal(change.title()::required)).isEqualTo("required at title");
    }

    @Test
    void aFieldThatTheOtherCommandLacksIsUnknownThere() {
        RecordChange change = EMPTY.with(RecordChange::title, "Plan").with(RecordChange::level, Level.ALL);

        assertThat(refusal(change.as(TitleOnly.class)::refuseUnknownFields)).isEqualTo("unknown_field at level");
        assertThat(change.as(TitleOnly.class).title().required()).isEqualTo("Plan");
    }

    private static String refusal(Runnable read) {
        Refusal refusal = catchThrowableOfType(Refusal.class, read::run);
        return refusal.code() + " at " + refusal.field();
    }
}
