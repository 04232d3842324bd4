package org.kartotek.settings;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Parameters;
import org.kartotek.common.input.Value;

/** One setting: its name in routes and storage, its initial value, and whether users may have their own. A new setting also needs a field in {@link SettingsChange}, and a personal one in {@link PersonalSettingsChange}. */
public record Setting<T extends Keyed>(String name, T initialValue, List<T> choices, boolean personal) {
    public enum Toggle implements Keyed {
        ON,
        OFF
    }

    public enum Language implements Keyed {
        BROWSER,
        EN,
        DA
    }

    /** A name from the time zone database, or "server". */
    public record Zone(String name) implements Keyed {
        static final Zone SERVER = new Zone("server");
        static final List<Zone> ALL = Stream.concat(
                        Stream.of(SERVER.name, "UTC"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> id.matches("(?!Etc|SystemV)\\w+/.*"))
                                .sorted())
                .map(Zone::new)
                .toList();

        @Override
        public String key() {
            return name;
        }

        ZoneId id() {
            return equals(SERVER) ? ZoneId.systemDefault() : ZoneId.of(name);
        }
    }

    /** A number of days. With 0, the setting is off, and is shown as null. */
    public record Days(int count) implements Keyed {
        static final Days NONE = new Days(0);
        static final int MOST = 3_650;

        @Override
        public String name() {
            return Integer.toString(count);
        }
    }

    private static final List<Level> LEVELS = List.of(Level.values());
    public static final List<Right> RIGHTS = List.of(Right.READ, Right.WRITE_DOCUMENTS, Right.FULL_WRITE);

    public static final Setting<Level> DEFAULT_LEVEL = new Setting<>("defaultLevel", Level.INVOLVED, LEVELS, true);
    public static final Setting<Right> SUPPLEMENTARY_RIGHT =
            new Setting<>("supplementaryRight", Right.FULL_WRITE, RIGHTS, true);
    public static final Setting<Right> SUPPLEMENTARY_RIGHT_MAX =
            new Setting<>("supplementaryRightMax", Right.FULL_WRITE, RIGHTS, false);
    public static final Setting<Level> LEVEL_ON_SHARING =
            new Setting<>("levelOnSharing", Level.INVOLVED, LEVELS, false);
    public static final Setting<Level> LEVEL_ON_SHARING_WITH_OWN_UNIT =
            new Setting<>("levelOnSharingWithOwnUnit", Level.UNIT, LEVELS, false);

    public static final Setting<Level> EMAIL_LEVEL = new Setting<>("emailLevel", Level.INVOLVED, LEVELS, true);
    public static final Setting<Toggle> EMAIL_NOTIFICATIONS =
            new Setting<>("emailNotifications", Toggle.ON, List.of(Toggle.values()), true);
    public static final Setting<Language> LANGUAGE =
            new Setting<>("language", Language.BROWSER, List.of(Language.values()), true);
    public static final Setting<Zone> TIME_ZONE = new Setting<>("timeZone", Zone.SERVER, Zone.ALL, true);
    public static final Setting<Toggle> APPROVAL_BEFORE_SENDING =
            new Setting<>("approvalBeforeSending", Toggle.OFF, List.of(Toggle.values()), false);

    public static final Setting<Days> SHARE_DAYS = new Setting<>(
            "shareDays",
            Days.NONE,
            IntStream.rangeClosed(0, Days.MOST).mapToObj(Days::new).toList(),
            false);
    public static final Setting<Toggle> SECOND_PERSON =
            new Setting<>("secondPerson", Toggle.OFF, List.of(Toggle.values()), false);
    public static final Setting<SecondFactorRule> SECOND_FACTOR =
            new Setting<>("secondFactor", SecondFactorRule.OPTIONAL, List.of(SecondFactorRule.values()), false);
    public static final Setting<PasswordCheckRule> PASSWORD_CHECK =
            new Setting<>("passwordCheck", PasswordCheckRule.PAGES, List.of(PasswordCheckRule.values()), false);

    public static final List<Setting<?>> ALL = List.of(
            DEFAULT_LEVEL,
            SUPPLEMENTARY_RIGHT,
            SUPPLEMENTARY_RIGHT_MAX,
            LEVEL_ON_SHARING,
            LEVEL_ON_SHARING_WITH_OWN_UNIT,
            EMAIL_LEVEL,
            EMAIL_NOTIFICATIONS,
            LANGUAGE,
            TIME_ZONE,
            APPROVAL_BEFORE_SENDING,
            SHARE_DAYS,
            SECOND_PERSON,
            SECOND_FACTOR,
            PASSWORD_CHECK);
    public static final List<Setting<?>> PERSONAL =
            ALL.stream().filter(Setting::personal).toList();

    static Setting<?> named(String name) {
        return ALL.stream()
                .filter(setting -> setting.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Checks a value that a caller has given. */
    T read(Value<?> field) {
        if (initialValue instanceof Days) {
            Parameters given = Parameters.of(List.of(name), any -> field.textOrNumber());
            return choices.get(given.number(name, 0, Days.MOST));
        }
        return field.oneOf(choices);
    }

    /** A value as a view and the log have it. */
    static @Nullable String shown(Keyed value) {
        return value.equals(Days.NONE) ? null : value.key();
    }

    T read(String key) {
        return Input.choice(name, key, choices);
    }
}
