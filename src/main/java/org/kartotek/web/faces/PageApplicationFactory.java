package org.kartotek.web.faces;

import jakarta.el.ELResolver;
import jakarta.el.ExpressionFactory;
import jakarta.faces.application.Application;
import jakarta.faces.application.ApplicationFactory;
import jakarta.faces.application.ApplicationWrapper;
import org.jspecify.annotations.Nullable;

/** Puts {@link PageResolver} before all other resolvers. One that is listed in faces-config.xml comes after CDI's. */
public class PageApplicationFactory extends ApplicationFactory {

    private volatile @Nullable Application application;

    public PageApplicationFactory(ApplicationFactory wrapped) {
        super(wrapped);
    }

    @Override
    public Application getApplication() {
        Application known = application;
        if (known == null) {
            known = new PageApplication(getWrapped().getApplication());
            application = known;
        }
        return known;
    }

    @Override
    public void setApplication(Application replacement) {
        getWrapped().setApplication(replacement);
        application = null;
    }

    private static final class PageApplication extends ApplicationWrapper {

        private final PageNames names = new PageNames();
        private final ExpressionFactory expressions = ExpressionFactory.newInstance();

        PageApplication(Application wrapped) {
            super(wrapped);
        }

        @Override
        public ELResolver getELResolver() {
            return new PageResolver(names, getWrapped().getELResolver());
        }

        /** CDI's factory wraps each expression, to destroy the dependent beans that it names. Pages name none. */
        @Override
        public ExpressionFactory getExpressionFactory() {
            return expressions;
        }
    }
}
