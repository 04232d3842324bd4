package org.kartotek.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.kartotek.search.Criteria;

/** The query parameters that a route takes. A route without this takes none. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Takes {
    /** Names. One that ends in a dot stands for every name that begins with it. */
    String[] value() default {};

    /** Adds the names of {@link Criteria#FOR_RECORDS}, apart from {@code sort}. */
    boolean recordFilter() default false;

    /** Adds the names of {@link Criteria#FOR_CASES}. */
    boolean caseFilter() default false;

    /** Adds {@code limit}, {@code cursor} and {@code format}. */
    boolean paging() default false;

    /** Adds {@code preview}, and the parameters of the list with which it answers. */
    boolean preview() default false;
}
