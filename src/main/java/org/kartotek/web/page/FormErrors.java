package org.kartotek.web.page;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.NamingContainer;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIForm;
import jakarta.faces.component.UIInput;
import jakarta.faces.context.FacesContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.primefaces.component.autocomplete.AutoComplete;

/** Puts errors at the fields of the form that was submitted. */
public final class FormErrors {
    private final FacesContext context = FacesContext.getCurrentInstance();
    private final List<UIInput> fields =
            submittedForm().stream().flatMap(FormErrors::fieldsIn).toList();

    /**
     * Shows the refusals in the order of the form's fields. Unreadable fields are added, since the service may have
     * stopped before it read them.
     */
    public void show(List<Refusal> refusals) {
        List<Refusal> unreadable = unreadableFields();
        List<Refusal> all = new ArrayList<>(unreadable);
        refusals.stream()
                .filter(refusal -> unreadable.stream().noneMatch(own -> position(own) == position(refusal)))
                .forEach(all::add);
        all.sort(Comparator.comparingInt(this::position));
        all.forEach(refusal -> show(refusal.field(), withPartyLabels(refusal)));
    }

    void show(@Nullable String name, String text) {
        UIInput field = findField(name).orElse(null);
        // A picker that is marked invalid drops what was picked, and saving again would then lift a restriction.
        if (field != null && !(field instanceof AutoComplete)) {
            field.setValid(false);
        }
        // A value in the address is refused before the page is built, and belongs to the page's filter.
        String inFilter = name == null || context.isPostback() ? null : "filter:" + name;
        context.addMessage(
                field == null ? inFilter : field.getClientId(context),
                new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
        context.validationFailed();
    }

    /** Only dates and pickers have a converter, and the tags give each its label. */
    public List<Refusal> unreadableFields() {
        return fields.stream()
                .filter(field -> field.getConverter() != null)
                .flatMap(field -> values(field)
                        .filter(UnreadableInput.class::isInstance)
                        .map(value -> ((UnreadableInput) value)
                                .refusal(
                                        field.getId(),
                                        String.valueOf(field.getAttributes().get("fieldLabel")))))
                .toList();
    }

    /** A refusal quotes a party as the API spells it, while the user knows it by its label in the picker. */
    private String withPartyLabels(Refusal refusal) {
        String text = refusal.detail();
        UIInput field = findField(refusal.field()).orElse(null);
        if (field != null && field.getConverter() instanceof PartyPicker picker) {
            for (Object party : values(field).toList()) {
                text = text.replace(Input.quoted(party.toString()), Input.quoted(picker.label(party)));
            }
        }
        return text;
    }

    private int position(Refusal refusal) {
        return findField(refusal.field()).map(fields::indexOf).orElse(-1);
    }

    private Optional<UIInput> findField(@Nullable String name) {
        return fields.stream()
                .filter(field -> name != null && name.equals(field.getId()))
                .findFirst();
    }

    private Optional<UIComponent> submittedForm() {
        UIComponent component = UIComponent.getCurrentComponent(context);
        while (component != null && !(component instanceof UIForm)) {
            component = component.getParent();
        }
        return Optional.ofNullable(component);
    }

    private static Stream<UIInput> fieldsIn(UIComponent component) {
        if (component instanceof UIInput field) {
            return Stream.of(field);
        }
        // What is shown inside a list depends on its row, which is not known here.
        return component.getChildren().stream()
                .filter(child -> !(child instanceof NamingContainer))
                .filter(child -> hasField(child) && child.isRendered())
                .flatMap(FormErrors::fieldsIn);
    }

    private static boolean hasField(UIComponent component) {
        return component instanceof UIInput || component.getChildren().stream().anyMatch(FormErrors::hasField);
    }

    private static Stream<?> values(UIInput field) {
        Object value = field.getValue();
        return value instanceof Collection<?> several ? several.stream() : Stream.ofNullable(value);
    }
}
