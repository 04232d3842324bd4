package org.kartotek.api.route;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.kartotek.search.Criteria;

/**
 * The query parameters that a route takes, besides those that follow from its {@link ListAnswer} or {@link Previewable}. They stay
 * text until a service reads them, since access is checked before input. Their types are in {@code openapi.QueryParameterTypes}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface QueryParameters {
    /** A name that ends in a dot stands for every name that begins with it. */
    String[] value() default {};

    /** Adds the names of {@link Criteria#FOR_RECORDS}, apart from {@code sort}. */
    boolean recordFilter() default false;

    /** Adds the names of {@link Criteria#FOR_CASES}. */
    boolean caseFilter() default false;
}
