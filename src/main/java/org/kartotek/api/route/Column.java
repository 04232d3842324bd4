package org.kartotek.api.route;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A list's spreadsheet has a column for each field of its record, in order. This marks a field that differs. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Column {
    boolean omit() default false;

    /** The column that this one follows, if not that of the field before it. */
    String after() default "";
}
