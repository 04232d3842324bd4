package org.kartotek.settings;

import org.kartotek.common.Expected;
import java.util.Map;
import org.jspecify.annotations.Nullable;
/** Settings by name. A personal setting that follows the organisation's is null. */
public record SettingsView(Map<String, @Nullable String> values, boolean editable) {
    public String version() { return Expected.versionOf(values); }
}
