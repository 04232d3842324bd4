package org.kartotek.settings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Value;

/** Changes a user's own settings. Null makes a setting follow the organisation's. */
public record PersonalSettingsChange(
        Value<Level> defaultLevel,
        Value<Right> supplementaryRight,
        Value<Level> emailLevel,
        Value<Setting.Toggle> emailNotifications,
        Value<Setting.Language> language,

        @Schema(description = "A name from the time zone database, or server")
        Value<String> timeZone)
        implements Command<PersonalSettingsChange> {}
