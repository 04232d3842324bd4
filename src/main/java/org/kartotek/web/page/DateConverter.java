package org.kartotek.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.inject.Named;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Between a date field and its form, which holds ISO 8601. With its {@code withTime} attribute the field takes a time too. */
@Named
@ApplicationScoped
public class DateConverter implements Converter<Object> {
    @Override
    public @Nullable Object getAsObject(FacesContext context, UIComponent field, @Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        boolean withTime = Boolean.TRUE.equals(field.getAttributes().get("withTime"));
        Optional<String> iso = TypedDates.read(typed, withTime);
        return iso.isPresent()
                ? iso.get()
                : new UnreadableInput(typed, withTime ? "invalid_value.moment" : "invalid_value.date");
    }

    @Override
    public String getAsString(FacesContext context, UIComponent field, @Nullable Object value) {
        if (value instanceof UnreadableInput unreadable) {
            return unreadable.typed();
        }
        return value == null ? "" : TypedDates.show(value.toString());
    }
}
