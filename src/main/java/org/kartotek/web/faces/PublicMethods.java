package org.kartotek.web.faces;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods of one of the product's classes that an expression can mean without doubt, found once. */
final class PublicMethods {

    private static final ClassValue<PublicMethods> OF_CLASS = new ClassValue<>() {
        @Override
        protected PublicMethods computeValue(Class<?> type) {
            return new PublicMethods(type);
        }
    };

    private final Map<String, Method> getters = new HashMap<>();
    private final Map<String, List<Method>> byName;

    private PublicMethods(Class<?> type) {
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> isOwn(type) && Modifier.isPublic(type.getModifiers()))
                .filter(method -> !method.isBridge() && !Modifier.isStatic(method.getModifiers()))
                .toList();
        byName = methods.stream().collect(Collectors.groupingBy(Method::getName));
        for (Method method : methods) {
            // This spares each call its access check.
            method.trySetAccessible();
            if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
                addGetter(type, method);
            }
        }
    }

    static PublicMethods of(Object target) {
        return OF_CLASS.get(target.getClass());
    }

    static boolean isOwn(Class<?> type) {
        return type.getName().startsWith("org.kartotek.");
    }

    @Nullable
    Method getter(String property) {
        return getters.get(property);
    }

    /** Returns null unless exactly one method has that name and number of parameters. */
    @Nullable
    Method only(String name, int parameters) {
        Method found = null;
        for (Method method : byName.getOrDefault(name, List.of())) {
            if (method.isVarArgs() || (found != null && method.getParameterCount() == parameters)) {
                return null;
            }
            if (method.getParameterCount() == parameters) {
                found = method;
            }
        }
        return found;
    }

    private void addGetter(Class<?> type, Method method) {
        String name = method.getName();
        if (type.isRecord()) {
            getters.put(name, method);
        } else if (name.matches("get[A-Z][^A-Z].*")
                || (name.matches("is[A-Z][^A-Z].*") && method.getReturnType() == boolean.class)) {
            int start = name.startsWith("get") ? 3 : 2;
            getters.put(Character.toLowerCase(name.charAt(start)) + name.substring(start + 1), method);
        }
    }
}
