package org.kartotek.secondperson;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.audit.Differences;
import org.kartotek.settings.Setting;
import org.kartotek.settings.Settings;

/** Which changes of a setting give more access from then on, or remove a safeguard. */
final class WideningSettings {
    private WideningSettings() {}

    /** A personal setting that is null follows the organisation's. */
    static boolean widens(Differences.Difference change, boolean personal, Settings settings) {
        Setting<?> setting = Setting.ALL.stream()
                .filter(known -> known.name().equals(change.field()))
                .findFirst()
                .orElseThrow();
        String followed = personal ? settings.ofOrganisation(setting).key() : null;
        String before = change.before() == null ? followed : change.before();
        String after = change.after() == null ? followed : change.after();
        if (setting.equals(Setting.SHARE_DAYS)) {
            return before != null && (after == null || rises(setting, before, after));
        }
        if (setting.equals(Setting.SECOND_FACTOR)) {
            return rises(setting, after, before);
        }
        if (setting.equals(Setting.SECOND_PERSON)) {
            return Setting.Toggle.OFF.key().equals(after);
        }
        boolean givesAccess = setting.initialValue() instanceof Level || setting.initialValue() instanceof Right;
        return givesAccess && rises(setting, before, after);
    }

    /** Whether the second value comes later among the setting's choices. */
    static boolean rises(Setting<?> setting, @Nullable String before, @Nullable String after) {
        List<String> keys = setting.choices().stream().map(Keyed::key).toList();
        return before != null && after != null && keys.indexOf(after) > keys.indexOf(before);
    }
}
