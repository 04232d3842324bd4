package org.kartotek.web.frame;

import jakarta.el.ELContext;
import jakarta.el.ELResolver;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.kartotek.web.page.Navigation;

/**
 * Resolves an attribute that a tag was not given to null at once. Faces would first search every class loader for a
 * class of that name, which is slow.
 */
public class UnsetAttributeResolver extends ELResolver {
    private final Map<String, Boolean> beans = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        if (base == null && property instanceof String name && !isBean(name)) {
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

    private boolean isBean(String name) {
        return beans.computeIfAbsent(
                name, key -> !CDI.current().getBeanManager().getBeans(key).isEmpty());
    }
}
