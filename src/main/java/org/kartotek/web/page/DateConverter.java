package org.kartotek.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a date field's text and the ISO 8601 that its {@link Form} holds. A field with the attribute {@code
 * withTime} takes a time too. The converter of Faces reads one pattern only, and its failure would hide the errors of
 * the other fields.
 */
@Named
@ApplicationScoped
public class DateConverter implements Converter<Object> {
    @Override
    public @Nullable Object getAsObject(FacesContext context, UIComponent field, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        boolean withTime = Boolean.TRUE.equals(field.getAttributes().get("withTime"));
        Optional<String> iso = TypedDates.parse(typed, withTime);
        return iso.isPresent()
                ? iso.get()
                : new UnreadableInput(typed, withTime ? "invalid_value.moment" : "invalid_value.date");
    }

    @Override
    public String getAsString(FacesContext context, UIComponent field, @Nullable Object value) {
        if (value instanceof UnreadableInput unreadable) {
            return unreadable.typed();
        }
        return value == null ? "" : TypedDates.format(value.toString());
    }
}
