package org.kartotek.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.access.Level;
import org.kartotek.access.Reason;
import org.kartotek.common.Messages;
import org.kartotek.common.TextFolding;
import org.kartotek.http.CurrentCaller;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.organisation.Unit;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.editing.RecordTransfers;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.model.Status;
import org.kartotek.settings.Setting;

/** The options of drop-down lists and radio buttons. */
@Named
@RequestScoped
public class Choices {
    @Inject
    private OrganisationService organisation;

    @Inject
    private CurrentCaller caller;

    private @Nullable List<Unit> units;

    public static List<SelectItem> of(List<? extends Keyed> values) {
        return values.stream()
                .map(value -> new SelectItem(value.key(), Messages.label(value)))
                .toList();
    }

    public List<SelectItem> getLevels() {
        return of(List.of(Level.values()));
    }

    public List<SelectItem> getExplainedLevels() {
        return Arrays.stream(Level.values())
                .map(level -> new SelectItem(level.key(), Messages.text("level." + level.key() + ".explained")))
                .toList();
    }

    public List<SelectItem> getRights() {
        return of(Setting.RIGHTS);
    }

    public List<SelectItem> getReasons() {
        return of(List.of(Reason.values()));
    }

    public List<SelectItem> getToggles() {
        return of(Setting.EMAIL_NOTIFICATIONS.choices());
    }

    public List<SelectItem> getSecondFactorRules() {
        return of(Setting.SECOND_FACTOR.choices());
    }

    public List<SelectItem> getPasswordCheckRules() {
        return of(Setting.PASSWORD_CHECK.choices());
    }

    public List<SelectItem> getLanguages() {
        return of(Setting.LANGUAGE.choices());
    }

    public List<SelectItem> getZones() {
        return Setting.TIME_ZONE.choices().stream()
                .map(zone -> new SelectItem(zone.key(), zoneName(zone.key())))
                .toList();
    }

    public String zoneName(String key) {
        return key.equals(Setting.TIME_ZONE.initialValue().key())
                ? Messages.text("timeZone.server", ZoneId.systemDefault())
                : key;
    }

    public List<SelectItem> getTypes() {
        return of(List.of(RecordType.values()));
    }

    public List<SelectItem> getStatuses() {
        return of(List.of(Status.values()));
    }

    public List<SelectItem> getTransfers() {
        return of(List.of(RecordTransfers.Transfer.values()));
    }

    public List<SelectItem> getImportKinds() {
        return of(List.of(ImportKind.values()));
    }

    public List<SelectItem> getAuthorities() {
        return items(units().stream().filter(Unit::isAuthority));
    }

    private List<Unit> units() {
        if (units == null) {
            units = organisation.units(caller.get());
        }
        return units;
    }

    private static List<SelectItem> items(Stream<Unit> units) {
        return units.map(unit -> Map.entry(TextFolding.sortKey(unit.name()), new SelectItem(unit.key(), unit.name())))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }
}
