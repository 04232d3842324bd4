package org.kartotek.web.markup;

import jakarta.el.VariableMapper;
import jakarta.faces.component.UIComponent;
import jakarta.faces.component.UIPanel;
import jakarta.faces.view.facelets.ComponentConfig;
import jakarta.faces.view.facelets.ComponentHandler;
import jakarta.faces.view.facelets.FaceletContext;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Handles {@code <k:markup>}, which may hold HTML, expressions, {@code ui:fragment}, {@code ui:repeat},
 * {@code h:outputText} and tags that are made of those. Faces would make a component of each such piece for each request.
 * Here the first request makes a {@link Template}, and each gets a single component that shows it.
 */
public class MarkupHandler extends ComponentHandler {
    private static final String BUILDING = MarkupHandler.class.getName();

    private volatile @Nullable Template template;

    public MarkupHandler(ComponentConfig config) {
        super(config);
    }

    @Override
    public UIComponent createComponent(FaceletContext context) {
        return new MarkupComponent();
    }

    @Override
    public void applyNextHandler(FaceletContext context, UIComponent component) throws IOException {
        if (context.getFacesContext().getAttributes().containsKey(BUILDING)) {
            // The content becomes a part of the template around it.
            super.applyNextHandler(context, component);
            return;
        }
        Template known = template;
        if (known == null) {
            known = build(context);
            template = known;
        }
        ((MarkupComponent) component).show(known, context.getVariableMapper());
    }

    private Template build(FaceletContext context) throws IOException {
        Map<Object, Object> attributes = context.getFacesContext().getAttributes();
        VariableMapper outer = context.getVariableMapper();
        TemplateNames names = new TemplateNames();
        UIComponent content = new UIPanel();
        attributes.put(BUILDING, true);
        context.setVariableMapper(names);
        try {
            super.applyNextHandler(context, content);
        } finally {
            context.setVariableMapper(outer);
            attributes.remove(BUILDING);
        }
        return new Template(content, names);
    }
}
