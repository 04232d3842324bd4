package org.kartotek.web.markup;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.html.HtmlOutputText;
import jakarta.faces.context.FacesContext;
import jakarta.faces.context.ResponseWriter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The content of one {@code <k:markup>}. All requests share it, so it holds nothing of any of them. */
final class Template {

    private interface Part {
        void write(FacesContext context, TemplateValues values) throws IOException;
    }

    private final Part content;
    private final List<String> names;

    /** Takes the components that Facelets has built from the content, and the names in their expressions. */
    Template(UIComponent built, TemplateNames used) {
        content = childrenOf(built, used);
        names = used.all();
    }

    List<String> names() {
        return names;
    }

    void write(FacesContext context, @Nullable ValueExpression[] given) throws IOException {
        ELContext expressions = context.getELContext();
        TemplateValues values = new TemplateValues(names, given);
        expressions.putContext(TemplateValues.class, values);
        try {
            content.write(context, values);
        } finally {
            expressions.putContext(TemplateValues.class, false);
        }
    }

    /** Mojarra's classes for these are not part of the Faces API, so they are known by name. */
    private static Part partOf(UIComponent component, TemplateNames names) {
        Part part = switch (component.getClass().getSimpleName()) {
            case "UIInstructions" -> (context, values) -> component.encodeBegin(context);
            case "ComponentRef", "MarkupComponent" -> childrenOf(component, names);
            case "HtmlOutputText" -> text((HtmlOutputText) component);
            case "UIRepeat" -> loop(component, names);
            default ->
                throw new IllegalArgumentException(
                        "<k:markup> cannot hold a " + component.getClass().getName());
        };
        ValueExpression rendered = component.getValueExpression("rendered");
        if (rendered == null) {
            return part;
        }
        return (context, values) -> {
            if (Boolean.TRUE.equals(rendered.getValue(context.getELContext()))) {
                part.write(context, values);
            }
        };
    }

    private static Part childrenOf(UIComponent parent, TemplateNames names) {
        Part[] parts =
                parent.getChildren().stream().map(child -> partOf(child, names)).toArray(Part[]::new);
        return (context, values) -> {
            for (Part part : parts) {
                part.write(context, values);
            }
        };
    }

    private static Part text(HtmlOutputText output) {
        ValueExpression value = output.getValueExpression("value");
        String styleClass = output.getStyleClass();
        if (value == null) {
            throw new IllegalArgumentException("In <k:markup>, h:outputText must show an expression.");
        }
        if (!output.isEscape()) {
            return (context, values) ->
                    context.getResponseWriter().write(Objects.toString(value.getValue(context.getELContext()), ""));
        }
        return (context, values) -> {
            ResponseWriter writer = context.getResponseWriter();
            if (styleClass != null) {
                writer.startElement("span", null);
                writer.writeAttribute("class", styleClass, null);
            }
            writer.writeText(Objects.toString(value.getValue(context.getELContext()), ""), null);
            if (styleClass != null) {
                writer.endElement("span");
            }
        };
    }

    private static Part loop(UIComponent repeat, TemplateNames names) {
        ValueExpression source = repeat.getValueExpression("value");
        String name = (String) repeat.getAttributes().get("var");
        int variable = names.numberOf(Objects.requireNonNull(name, "A ui:repeat inside k:markup needs a var"));
        Part body = childrenOf(repeat, names);
        return (context, values) -> {
            Iterable<?> items = source.getValue(context.getELContext());
            Object outer = values.replace(variable, null);
            for (Object item : items == null ? List.of() : items) {
                values.replace(variable, item);
                body.write(context, values);
            }
            values.replace(variable, outer);
        };
    }
}
