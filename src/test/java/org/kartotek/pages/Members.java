package org.kartotek.pages;

import com.google.common.reflect.TypeToken;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.primefaces.model.TreeNode;

/** What the expression language can reach on a type. */
final class Members {
    /** The type of {@code null}, and of an attribute that a tag was not given. */
    static final TypeToken<?> NOTHING = TypeToken.of(Void.class);

    private Members() {}

    /** A record offers its components alone. Its other methods, getters too, must be called. */
    static Optional<TypeToken<?>> property(TypeToken<?> owner, String name) {
        Class<?> type = owner.getRawType();
        Stream<Method> readers;
        if (type.isRecord()) {
            readers = Arrays.stream(type.getRecordComponents())
                    .filter(component -> component.getName().equals(name) && Modifier.isPublic(type.getModifiers()))
                    .map(RecordComponent::getAccessor);
        } else {
            readers = Stream.concat(
                    methods(owner, accessor("get", name)),
                    methods(owner, accessor("is", name)).filter(method -> method.getReturnType() == boolean.class));
        }
        return readers.filter(method -> method.getParameterCount() == 0)
                .findFirst()
                .map(method -> result(owner, method));
    }

    static boolean isWritable(TypeToken<?> owner, String name) {
        return methods(owner, accessor("set", name)).anyMatch(method -> method.getParameterCount() == 1);
    }

    static Optional<TypeToken<?>> call(TypeToken<?> owner, String name, List<TypeToken<?>> arguments) {
        return methods(owner, name)
                .filter(method -> method.getParameterCount() == arguments.size())
                .filter(method -> IntStream.range(0, arguments.size())
                        .allMatch(i -> converts(arguments.get(i), method.getParameterTypes()[i])))
                .findFirst()
                .map(method -> result(owner, method));
    }

    /** Bridge methods come last, since they have lost their type arguments. */
    static Stream<Method> methods(TypeToken<?> owner, String name) {
        return Arrays.stream(owner.getRawType().getMethods())
                .filter(method -> method.getName().equals(name))
                .filter(method -> Modifier.isPublic(method.getDeclaringClass().getModifiers()))
                .sorted(Comparator.comparing(Method::isBridge));
    }

    static TypeToken<?> result(TypeToken<?> owner, Method method) {
        return owner.resolveType(method.getGenericReturnType()).wrap();
    }

    static Optional<TypeToken<?>> element(TypeToken<?> many) {
        if (many.isArray()) {
            return Optional.of(many.getComponentType().wrap());
        }
        return typeArgument(many, Iterable.class, 0).or(() -> typeArgument(many, TreeNode.class, 0));
    }

    static Optional<TypeToken<?>> mapValue(TypeToken<?> map) {
        return typeArgument(map, Map.class, 1);
    }

    private static Optional<TypeToken<?>> typeArgument(TypeToken<?> type, Class<?> generic, int place) {
        if (!generic.isAssignableFrom(type.getRawType())) {
            return Optional.empty();
        }
        return Optional.of(type.resolveType(generic.getTypeParameters()[place]));
    }

    private static boolean converts(TypeToken<?> argument, Class<?> parameter) {
        Class<?> given = argument.getRawType();
        Class<?> wanted = TypeToken.of(parameter).wrap().getRawType();
        boolean numeric = Number.class.isAssignableFrom(wanted);
        if (given == String.class && (numeric || wanted == Boolean.class || wanted.isEnum())) {
            return true;
        }
        return argument.equals(NOTHING)
                || wanted == String.class
                || wanted.isAssignableFrom(given)
                || (numeric && Number.class.isAssignableFrom(given));
    }

    /** The property "Title" has no getter, although "getTitle" exists. */
    private static String accessor(String prefix, String property) {
        boolean lowerCase = !property.isEmpty() && Character.isLowerCase(property.charAt(0));
        return lowerCase ? prefix + Character.toUpperCase(property.charAt(0)) + property.substring(1) : "";
    }
}
