package org.kartotek.web.faces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.ExpressionFactory;
import jakarta.el.StandardELContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.access.Party;
import org.kartotek.access.Right;
import org.kartotek.common.Refusal;
import org.kartotek.web.frame.Formats;
import org.kartotek.web.frame.MessageMap;
import org.kartotek.web.page.Form;

/** The shortcuts give what the standard resolvers give. */
class PageResolverTest {

    public static class Overloaded {

        public String of(long number) {
            return "number " + number;
        }

        public String of(String text) {
            return "text " + text;
        }

        public String getRefused() {
            throw Refusal.unauthenticated();
        }
    }

    private final ExpressionFactory factory = ExpressionFactory.newInstance();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "party.key",
                "party.isUser()",
                "party.kind.key()",
                "formats.language.language",
                "formats.label(right)",
                "formats.count('records.total', 1234)",
                "formats.count('records.total', '1')",
                "formats.text('record.numbered', 7)",
                "formats.brief(null)",
                "formats.date(null)",
                "msg['product']",
                "form.stored",
                "form.values.title",
                "form.values.absent",
                "overloaded.of(1)",
                "overloaded.of('1')",
                "list.size() + list[0]"
            })
    void anExpressionHasItsStandardValue(String expression) {
        assertThat(evaluate(withShortcuts(), expression))
                .isEqualTo(evaluate(new StandardELContext(factory), expression));
    }

    @ParameterizedTest
    @ValueSource(strings = {"party.absent", "form.absent", "formats.absent(1)", "formats.brief('a', 'b')"})
    void whatIsNotThereIsAnError(String expression) {
        assertThatThrownBy(() -> evaluate(withShortcuts(), expression)).isInstanceOf(ELException.class);
    }

    @Test
    void aRefusalStaysTheCause() {
        assertThatThrownBy(() -> evaluate(withShortcuts(), "overloaded.refused"))
                .hasCauseInstanceOf(Refusal.class);
    }

    private ELContext withShortcuts() {
        ELResolver resolver = new PageResolver(new PageNames(), new StandardELContext(factory).getELResolver());
        return new StandardELContext(factory) {
            @Override
            public ELResolver getELResolver() {
                return resolver;
            }
        };
    }

    private @Nullable Object evaluate(ELContext context, String expression) {
        Map.of(
                        "party",
                        Party.user("anna"),
                        "right",
                        Right.READ,
                        "formats",
                        new Formats(),
                        "msg",
                        new MessageMap(),
                        "form",
                        new Form("1").with("title", "Plan"),
                        "overloaded",
                        new Overloaded(),
                        "list",
                        List.of(4))
                .forEach((name, value) -> Objects.requireNonNull(context.getVariableMapper())
                        .setVariable(name, factory.createValueExpression(value, Object.class)));
        return factory.createValueExpression(context, "#{" + expression + "}", Object.class)
                .getValue(context);
    }
}
