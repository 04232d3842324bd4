package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kartotek.common.input.QueryStrings;

/** Signs in through the form, as a browser would. */
public final class Session {
    private Session() {}

    /** A client that carries the session's cookie, and no token. */
    public static Client signIn(Client visitor, String username, String password) {
        Answer page = visitor.page("/sign-in");
        Matcher state = Pattern.compile("ViewState:0\" value=\"([^\"]+)").matcher(page.body());
        assertThat(state.find()).isTrue();
        String form = QueryStrings.write(Map.of(
                "form",
                "form",
                "form:submit",
                "",
                "form:username",
                username.replace("~", visitor.ending()),
                "form:password",
                password,
                "jakarta.faces.ViewState",
                state.group(1)));
        return withCookie(
                visitor,
                withCookie(visitor, page)
                        .request(
                                "POST",
                                "/sign-in",
                                "application/x-www-form-urlencoded",
                                form.getBytes(StandardCharsets.UTF_8)));
    }

    public static Client withCookie(Client visitor, Answer answer) {
        return visitor.with(
                "Cookie",
                answer.response().headers().allValues("Set-Cookie").stream()
                        .filter(cookie -> cookie.startsWith("JSESSIONID"))
                        .toList()
                        .getLast()
                        .split(";")[0]);
    }
}
