package org.kartotek.settings;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.input.Precondition;

/** Settings by name. A personal setting that follows the organisation's is null. */
public record SettingsView(Map<String, @Nullable String> values, boolean editable) {
    public String version() {
        return Precondition.versionOf(values);
    }
}
