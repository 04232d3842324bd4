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

        Value<Setting.Toggle> approvalBeforeSending,

        @Schema(description = "A send, chat, note or request that is given no end gets one this many days ahead")
        Value<Integer> shareDays,

        @Schema(description = "With on, a change that widens access waits for a second person")
        Value<Setting.Toggle> secondPerson,

        Value<SecondFactorRule> secondFactor,
        Value<PasswordCheckRule> passwordCheck)
        implements Command<SettingsChange> {}
