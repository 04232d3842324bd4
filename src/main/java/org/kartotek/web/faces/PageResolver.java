package org.kartotek.web.faces;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.ServletRequest;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers the usual steps of an expression at once, and leaves the rest to the standard resolvers. Those would ask CDI
 * for each name, try a dozen resolvers for each property, and search a class's methods for each call. Each request has
 * a resolver of its own.
 */
final class PageResolver extends ELResolver {

    private static final Object[] NO_ARGUMENTS = {};

    private final PageNames names;
    private final ELResolver standard;
    private final Map<String, Object> beans = new HashMap<>();
    private @Nullable UIViewRoot pageOfBeans;

    PageResolver(PageNames names, ELResolver standard) {
        this.names = names;
        this.standard = standard;
    }

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
        if (property instanceof String name) {
            if (base == null) {
                return named(context, name);
            }
            if (base instanceof Map<?, ?> map && (map instanceof HashMap || PublicMethods.isOwn(map.getClass()))) {
                return resolved(context, map.get(name));
            }
            Method getter = PublicMethods.of(base).getter(name);
            if (getter != null) {
                return resolved(context, call(getter, base, NO_ARGUMENTS));
            }
        }
        return standard.getValue(context, base, property);
    }

    @Override
    public @Nullable Object invoke(
            ELContext context,
            @Nullable Object base,
            Object name,
            Class<?> @Nullable [] types,
            @Nullable Object @Nullable [] arguments) {
        Method method = base == null || types != null
                ? null
                : PublicMethods.of(base).only(name.toString(), arguments == null ? 0 : arguments.length);
        if (base == null || method == null) {
            return standard.invoke(context, base, name, types, arguments);
        }
        return resolved(
                context, call(method, base, arguments == null ? NO_ARGUMENTS : converted(context, method, arguments)));
    }

    @Override
    public <T> @Nullable T convertToType(ELContext context, @Nullable Object value, Class<T> type) {
        if (type.isInstance(value) && value instanceof String) {
            context.setPropertyResolved(true);
            return type.cast(value);
        }
        return standard.convertToType(context, value, type);
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
        return standard.getType(context, base, property);
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, Object property, @Nullable Object value) {
        standard.setValue(context, base, property, value);
    }

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
        return standard.isReadOnly(context, base, property);
    }

    @Override
    public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return standard.getCommonPropertyType(context, base);
    }

    /** A variable that is not set is null. Faces would first search every class loader for a class of that name. */
    private @Nullable Object named(ELContext context, String name) {
        FacesContext faces = FacesContext.getCurrentInstance();
        return switch (names.kindOf(name)) {
            case OWN_BEAN -> resolved(context, bean(context, faces.getViewRoot(), name));
            case PROVIDED -> standard.getValue(context, null, name);
            case VARIABLE ->
                resolved(context, ((ServletRequest) faces.getExternalContext().getRequest()).getAttribute(name));
        };
    }

    @SuppressWarnings("ReferenceEquality")
    private Object bean(ELContext context, @Nullable UIViewRoot page, String name) {
        if (page != pageOfBeans) {
            beans.clear();
            pageOfBeans = page;
        }
        Object bean = beans.get(name);
        if (bean == null) {
            bean = standard.getValue(context, null, name);
            beans.put(name, bean);
        }
        return bean;
    }

    private static @Nullable Object[] converted(ELContext context, Method method, @Nullable Object[] arguments) {
        Class<?>[] types = method.getParameterTypes();
        @Nullable Object[] converted = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            converted[i] =
                    types[i].isInstance(arguments[i]) ? arguments[i] : context.convertToType(arguments[i], types[i]);
        }
        return converted;
    }

    private static @Nullable Object call(Method method, Object target, @Nullable Object[] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw new ELException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new ELException(e);
        }
    }

    private static @Nullable Object resolved(ELContext context, @Nullable Object value) {
        context.setPropertyResolved(true);
        return value;
    }
}
