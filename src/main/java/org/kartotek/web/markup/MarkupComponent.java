package org.kartotek.web.markup;

import jakarta.el.ValueExpression;
import jakarta.el.VariableMapper;
import jakarta.faces.component.UIComponentBase;
import jakarta.faces.context.FacesContext;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a {@link Template} on one page. It has no state, since each request builds it again. */
final class MarkupComponent extends UIComponentBase {
    private @Nullable Template template;

    /** What the page or the enclosing tag has given each of the template's names, if anything. */
    private @Nullable ValueExpression[] given = {};

    void show(Template shown, VariableMapper page) {
        template = shown;
        given = shown.names().stream().map(page::resolveVariable).toArray(ValueExpression[]::new);
    }

    @Override
    public String getFamily() {
        return MarkupComponent.class.getName();
    }

    @Override
    public boolean isTransient() {
        return true;
    }

    @Override
    public void encodeAll(FacesContext context) throws IOException {
        if (isRendered()) {
            Objects.requireNonNull(template).write(context, given);
        }
    }

    /** Some renderers show a child by calling the three steps themselves. */
    @Override
    public void encodeBegin(FacesContext context) throws IOException {
        encodeAll(context);
    }

    @Override
    public void encodeEnd(FacesContext context) {}
}
