package org.kartotek.web.frame;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kartotek.web.page.Navigation;

/** Reads an attribute that a tag was not given as null. Faces would first search every class loader for a class of that name. */
public class UnsetAttributeResolver extends ELResolver {
    private final Map<String, Boolean> beans = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        if (base == null
                && property instanceof String name
                && !beans.computeIfAbsent(
                        name,
                        key -> !CDI.current().getBeanManager().getBeans(key).isEmpty())) {
            context.setPropertyResolved(true);
            return Navigation.request().getAttribute(name);
        }
        return null;
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
        return null;
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, Object property, @Nullable Object value) {}

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
        return false;
    }

    @Override
    public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return null;
    }
}
