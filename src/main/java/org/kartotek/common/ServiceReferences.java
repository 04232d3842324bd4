package org.kartotek.common;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.enterprise.inject.spi.ProcessInjectionPoint;
import jakarta.enterprise.util.AnnotationLiteral;
import jakarta.inject.Qualifier;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/**
 * Makes {@code @Inject} of a {@code @Stateless} service give the EJB container's own reference, which is looked up
 * once. Payara's CDI would look it up for each injection, and wrap it in a proxy that throws and catches an exception
 * on each call. Transactions and interceptors belong to the container, and apply as before.
 */
public class ServiceReferences implements Extension {

    @Qualifier
    @Retention(RetentionPolicy.RUNTIME)
    @interface Direct {}

    private static final class DirectLiteral extends AnnotationLiteral<Direct> {}

    private final Set<Class<?>> services = ConcurrentHashMap.newKeySet();
    private final Map<Class<?>, Object> references = new ConcurrentHashMap<>();

    void redirect(@Observes ProcessInjectionPoint<?, ?> event) {
        InjectionPoint point = event.getInjectionPoint();
        // A servlet or filter is no bean, and may be inspected when it is too late to add one.
        if (point.getBean() != null
                && point.getType() instanceof Class<?> type
                && type.isAnnotationPresent(Stateless.class)) {
            services.add(type);
            event.configureInjectionPoint().qualifiers(new DirectLiteral());
        }
    }

    void addReferences(@Observes AfterBeanDiscovery event) {
        for (Class<?> service : services) {
            event.addBean()
                    .id(ServiceReferences.class.getName() + ":" + service.getName())
                    .types(service)
                    .qualifiers(new DirectLiteral())
                    .createWith(context -> references.computeIfAbsent(service, ServiceReferences::lookUp));
        }
    }

    @SuppressWarnings("BanJNDI") // The name comes from a class of ours, and never from input.
    private static Object lookUp(Class<?> service) {
        try {
            return InitialContext.doLookup("java:module/" + service.getSimpleName() + "!" + service.getName());
        } catch (NamingException e) {
            throw new IllegalStateException("The service " + service.getName() + " is not deployed.", e);
        }
    }
}
