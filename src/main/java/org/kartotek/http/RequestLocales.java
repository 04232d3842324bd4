package org.kartotek.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import org.kartotek.common.Caller;
import org.kartotek.common.UserLocale;
import org.kartotek.settings.SettingsService;

/** Chooses a request's language and time zone. Only a bean, and no filter, gets the cheap reference to a service. */
@ApplicationScoped
public class RequestLocales {

    @Inject
    private SettingsService settings;

    UserLocale of(HttpServletRequest request) {
        Optional<Caller> caller = CurrentCaller.of(request);
        // An error page must not depend on the database, which may be what failed.
        if (caller.isEmpty() || request.getDispatcherType() == DispatcherType.ERROR) {
            return new UserLocale(browserLanguage(request), ZoneId.systemDefault());
        }
        UserLocale locale = settings.userLocale(caller.get(), browserLanguage(request));
        if (!RequestKind.isApi(request)) {
            Sessions.rememberLanguage(request, locale.language());
        }
        return locale;
    }

    static Locale browserLanguage(HttpServletRequest request) {
        return request.getHeader("Accept-Language") == null
                ? Locale.ENGLISH
                : UserLocale.bestLanguage(Collections.list(request.getLocales()));
    }
}
