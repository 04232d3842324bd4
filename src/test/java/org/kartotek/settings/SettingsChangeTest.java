package org.kartotek.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

class SettingsChangeTest {
    @Test
    void everySettingCanBeChanged() {
        assertHasFieldsFor(Command.empty(SettingsChange.class), Setting.ALL);
    }

    @Test
    void everyPersonalSettingCanBeChangedByItsOwner() {
        assertHasFieldsFor(Command.empty(PersonalSettingsChange.class), Setting.PERSONAL);
    }

    private static void assertHasFieldsFor(Command<?> change, List<Setting<?>> settings) {
        assertThat(change.fields().stream().map(Value::name))
                .containsExactlyElementsOf(settings.stream().map(Setting::name).toList());
    }
}
