package org.kartotek.settings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** Changes the organisation's settings. Null restores a setting's initial value. There is a field for each {@link Setting}. */
public record SettingsChange(
        Value<Level> defaultLevel,
        Value<Right> supplementaryRight,
        Value<Right> supplementaryRightMax,
        Value<Level> levelOnSharing,
        Value<Level> levelOnSharingWithOwnUnit,
        Value<Level> emailLevel,
        Value<Setting.Toggle> emailNotifications,
        Value<Setting.Language> language,

        @Schema(description = "A name from the time zone database, or server")
        Value<String> timeZone,

        Value<Setting.Toggle> approvalBeforeSending)
        implements Command<SettingsChange> {}
