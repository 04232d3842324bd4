package org.kartotek.web.faces;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Remembers what each name at the start of an expression stands for. */
final class PageNames {

    enum Kind {
        /** One of the product's beans, which is the same object for as long as a request shows one page. */
        OWN_BEAN,
        /** Something that Faces or a library provides, such as {@code param}. */
        PROVIDED,
        /** The variable of a table or loop, or an attribute that a tag was not given. */
        VARIABLE
    }

    /** Faces provides these without CDI. */
    private static final Set<String> COMPONENTS = Set.of("component", "cc");

    private final Map<String, Kind> kinds = new ConcurrentHashMap<>();

    Kind kindOf(String name) {
        Kind kind = kinds.get(name);
        return kind == null ? kinds.computeIfAbsent(name, PageNames::find) : kind;
    }

    private static Kind find(String name) {
        BeanManager manager = CDI.current().getBeanManager();
        Bean<?> bean = manager.resolve(manager.getBeans(name));
        if (bean == null) {
            return COMPONENTS.contains(name) ? Kind.PROVIDED : Kind.VARIABLE;
        }
        return manager.isNormalScope(bean.getScope()) && PublicMethods.isOwn(bean.getBeanClass())
                ? Kind.OWN_BEAN
                : Kind.PROVIDED;
    }
}
