package org.kartotek.letters.templates;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kartotek.common.Refusal;
import org.kartotek.common.TextFolding;
import org.kartotek.common.input.Input;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.Unit;

/** Loads templates without checking access. */
@ApplicationScoped
public class TemplateRepository {

    @PersistenceContext
    private EntityManager entities;

    /** The letterhead of the unit, or of the nearest unit above it that has one. */
    public Optional<Letterhead> letterhead(Organisation organisation, String unit) {
        return forUnit(organisation, unit).stream()
                .filter(template -> template.kind == TemplateKind.LETTERHEAD)
                .findFirst()
                .map(StoredTemplate::letterhead);
    }

    /** The standard texts and Word templates that can be used in the unit, its own first. */
    public List<StoredTemplate> usableIn(Organisation organisation, String unit) {
        return forUnit(organisation, unit).stream()
                .filter(template -> template.kind == TemplateKind.TEXT
                        || (template.kind == TemplateKind.WORD && template.sha256 != null))
                .toList();
    }

    public StoredTemplate requireUsable(Organisation organisation, String unit, TemplateId id) {
        return usableIn(organisation, unit).stream()
                .filter(template -> TemplateId.of(template.id).equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("template", "unknown_template", Input.quoted(id.text())));
    }

    /** In the order of their names. */
    List<StoredTemplate> all() {
        return sorted(entities.createQuery("SELECT t FROM StoredTemplate t", StoredTemplate.class)
                .getResultList());
    }

    private List<StoredTemplate> forUnit(Organisation organisation, String unit) {
        List<String> upwards = new ArrayList<>();
        for (String key = unit;
                key != null;
                key = organisation.unit(key).map(Unit::parent).orElse(null)) {
            upwards.add(key);
        }
        List<StoredTemplate> found = entities.createQuery(
                        "SELECT t FROM StoredTemplate t WHERE t.unit IN :units", StoredTemplate.class)
                .setParameter("units", upwards)
                .getResultList();
        return sorted(found).stream()
                .sorted(Comparator.comparingInt(template -> upwards.indexOf(template.unit)))
                .toList();
    }

    private static List<StoredTemplate> sorted(List<StoredTemplate> templates) {
        return templates.stream()
                .sorted(Comparator.comparing((StoredTemplate template) -> TextFolding.sortKey(template.name))
                        .thenComparingLong(template -> template.id))
                .toList();
    }
}
