package org.kartotek.settings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.SharingPolicy;
import org.kartotek.audit.TrailSql;
import org.kartotek.common.UserLocale;

/** Reads and stores the settings, with no access check. Pages and routes go through {@link SettingsService}. */
@ApplicationScoped
public class Settings {
    private static final String DEMO = "demo";
    private static final String BACKUP_DAY = "backupDay";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private TrailSql outsideTransaction;

    public <T extends Keyed> T ofOrganisation(Setting<T> setting) {
        return stored(setting, null).map(key -> setting.read(key)).orElse(setting.initialValue());
    }

    /** The user's own value, or else the organisation's. */
    public <T extends Keyed> T ofUser(String username, Setting<T> setting) {
        return stored(setting, username).map(key -> setting.read(key)).orElseGet(() -> ofOrganisation(setting));
    }

    /** Every request asks this, so it takes one statement and no transaction. It sees only what is committed. */
    public UserLocale userLocale(String username, Locale browser) {
        Map<String, String> stored = new HashMap<>();
        outsideTransaction.forEachRow(
                "SELECT id, content FROM setting WHERE id IN (?, ?, ?, ?)",
                List.of(
                        id(Setting.LANGUAGE, username),
                        id(Setting.LANGUAGE, null),
                        id(Setting.TIME_ZONE, username),
                        id(Setting.TIME_ZONE, null)),
                row -> stored.put(row.getString(1), row.getString(2)));
        Setting.Language language = ofUser(username, Setting.LANGUAGE, stored);
        return new UserLocale(
                language == Setting.Language.BROWSER ? browser : Locale.of(language.key()),
                ofUser(username, Setting.TIME_ZONE, stored).id());
    }

    public SharingPolicy sharingPolicy(String sharer) {
        return new SharingPolicy(
                ofUser(sharer, Setting.SUPPLEMENTARY_RIGHT),
                ofOrganisation(Setting.SUPPLEMENTARY_RIGHT_MAX),
                ofOrganisation(Setting.LEVEL_ON_SHARING),
                ofOrganisation(Setting.LEVEL_ON_SHARING_WITH_OWN_UNIT));
    }

    public boolean holdsDemoData() {
        return entities.find(StoredSetting.class, DEMO) != null;
    }

    /** The last day for which a scheduled backup was begun. */
    public Optional<LocalDate> backupDay() {
        return Optional.ofNullable(entities.find(StoredSetting.class, BACKUP_DAY))
                .map(row -> LocalDate.parse(row.content));
    }

    public void setBackupDay(LocalDate day) {
        entities.merge(new StoredSetting(BACKUP_DAY, day.toString()));
    }

    public void markAsDemoData() {
        entities.persist(new StoredSetting(DEMO, "true"));
    }

    Optional<String> stored(Setting<?> setting, @Nullable String username) {
        return Optional.ofNullable(entities.find(StoredSetting.class, id(setting, username)))
                .map(row -> row.content);
    }

    void store(Setting<?> setting, @Nullable String username, @Nullable String value) {
        if (value == null) {
            Optional.ofNullable(entities.find(StoredSetting.class, id(setting, username)))
                    .ifPresent(entities::remove);
        } else {
            entities.merge(new StoredSetting(id(setting, username), value));
        }
    }

    private static <T extends Keyed> T ofUser(String username, Setting<T> setting, Map<String, String> stored) {
        String value = stored.getOrDefault(id(setting, username), stored.get(id(setting, null)));
        return value == null ? setting.initialValue() : setting.read(value);
    }

    private static String id(Setting<?> setting, @Nullable String username) {
        return username == null ? setting.name() : username + "/" + setting.name();
    }
}
