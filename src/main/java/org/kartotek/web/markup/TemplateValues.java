package org.kartotek.web.markup;

import jakarta.el.ELContext;
import jakarta.el.ValueExpression;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a template's names stand for while it is shown once. Each is looked up when it is first needed. */
final class TemplateValues {
    private static final Object UNKNOWN = new Object();

    private final List<String> names;
    private final @Nullable ValueExpression[] given;
    private final @Nullable Object[] values;

    TemplateValues(List<String> names, @Nullable ValueExpression[] given) {
        this.names = names;
        this.given = given;
        values = new Object[names.size()];
        Arrays.fill(values, UNKNOWN);
    }

    @Nullable
    Object get(int number, ELContext context) {
        if (values[number] == UNKNOWN) {
            ValueExpression expression = given[number];
            values[number] = expression != null
                    ? expression.getValue(context)
                    : context.getELResolver().getValue(context, null, names.get(number));
        }
        return values[number];
    }

    /** Sets a loop's variable, and returns what must be put back after the loop. */
    @Nullable
    Object replace(int number, @Nullable Object value) {
        Object before = values[number];
        values[number] = value;
        return before;
    }
}
