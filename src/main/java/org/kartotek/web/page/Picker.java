package org.kartotek.web.page;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The converter of an auto-complete field. Text that is typed but not picked counts if it matches exactly one thing,
 * and is refused otherwise. The {@code forceSelection} of PrimeFaces would discard such text.
 */
public abstract class Picker implements Converter<Object> {
    /** Returns the values that the submitted text may mean. A picked value matches itself. */
    protected abstract List<String> matches(UIComponent field, String submitted);

    protected abstract String labelOf(String value);

    /** Returns the key of the refusal for text that matches nothing. */
    protected abstract String noMatchKey();

    @Override
    public @Nullable Object getAsObject(FacesContext context, UIComponent field, @Nullable String submitted) {
        if (submitted == null || submitted.isBlank()) {
            return null;
        }
        List<String> matches = matches(field, submitted);
        return matches.size() == 1
                ? matches.getFirst()
                : new UnreadableInput(submitted, matches.isEmpty() ? noMatchKey() : "ambiguous_name.typed");
    }

    @Override
    public String getAsString(FacesContext context, UIComponent field, @Nullable Object value) {
        return value instanceof UnreadableInput unreadable ? unreadable.typed() : Objects.toString(value, "");
    }

    public String label(@Nullable Object value) {
        if (value instanceof UnreadableInput unreadable) {
            return unreadable.typed();
        }
        return value == null || value.toString().isEmpty() ? "" : labelOf(value.toString());
    }
}
