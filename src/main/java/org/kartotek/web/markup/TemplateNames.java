package org.kartotek.web.markup;

import jakarta.el.ELContext;
import jakarta.el.PropertyNotWritableException;
import jakarta.el.ValueExpression;
import jakarta.el.VariableMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the names in a template's expressions while it is built. An expression would otherwise keep what a name meant
 * on the first page that used the template.
 */
final class TemplateNames extends VariableMapper {
    private final List<String> names = new ArrayList<>();
    private final Map<String, @Nullable ValueExpression> setInside = new HashMap<>();

    List<String> all() {
        return List.copyOf(names);
    }

    int numberOf(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    @Override
    public @Nullable ValueExpression resolveVariable(String name) {
        // Mojarra keeps notes of its own here too, under names with dots.
        return setInside.containsKey(name) || name.contains(".") ? setInside.get(name) : new Name(name, numberOf(name));
    }

    @Override
    public @Nullable ValueExpression setVariable(String name, @Nullable ValueExpression expression) {
        return setInside.put(name, expression);
    }

    /** Stands for whatever the name means where the template is being shown. */
    private static final class Name extends ValueExpression {
        private final String text;
        private final int number;

        Name(String text, int number) {
            this.text = text;
            this.number = number;
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
        public <T> @Nullable T getValue(ELContext context) {
            if (context.getContext(TemplateValues.class) instanceof TemplateValues values) {
                return (T) values.get(number, context);
            }
            throw new IllegalStateException(
                    "<k:markup> is built only once, so a c:if in it cannot ask for '" + text + "'.");
        }

        @Override
        public void setValue(ELContext context, Object value) {
            throw new PropertyNotWritableException(text);
        }

        @Override
        public boolean isReadOnly(ELContext context) {
            return true;
        }

        @Override
        public Class<?> getType(ELContext context) {
            return Object.class;
        }

        @Override
        public Class<?> getExpectedType() {
            return Object.class;
        }

        @Override
        public String getExpressionString() {
            return "#{" + text + "}";
        }

        @Override
        public boolean isLiteralText() {
            return false;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Name name && name.text.equals(text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }
}
