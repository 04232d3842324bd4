package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;

@OnBothDatabases
class PageGuardsIT {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Client visitor = new Client(Portal.address());

    @Test
    void pagesAndErrorPagesAllowNoForeignOrInlineScript() {
        for (String page : List.of("/sign-in", "/jakarta.faces.resource/absent")) {
            assertThat(visitor.request("GET", page, null, new byte[0]).header("Content-Security-Policy"))
                    .contains("default-src 'self'", "frame-ancestors 'self'")
                    .containsPattern("script-src 'self' 'nonce-[^']+';$");
        }
    }

    @Test
    void aRequestIsNeverEchoed() {
        visitor.request("TRACE", "/sign-in", null, new byte[0]).is(405);
    }

    @Test
    void aFormFromAnotherSiteOrSessionIsRefused() {
        Matcher state = Pattern.compile("ViewState:0\" value=\"([^\"]+)")
                .matcher(visitor.request("GET", "/sign-in", null, new byte[0]).body());
        assertThat(state.find()).isTrue();
        byte[] form = ("form=form&form:submit=&form:username=admin&form:password=" + Portal.ADMIN_PASSWORD
                        + "&jakarta.faces.ViewState=" + state.group(1))
                .getBytes(StandardCharsets.UTF_8);

        assertThat(visitor.request("POST", "/sign-in", FORM, form).is(302).header("Location"))
                .endsWith("/sign-in?expired=true");
        assertThat(visitor.with("Sec-Fetch-Site", "cross-site")
                        .request("POST", "/sign-in", FORM, form)
                        .is(403)
                        .body())
                .contains("did not come from this portal");
    }

    @Test
    void aFormThatClaimsToNeedNoStateIsRefused() {
        byte[] form = ("form=form&form:submit=&form:username=admin&form:password=" + Portal.ADMIN_PASSWORD
                        + "&jakarta.faces.ViewState=stateless")
                .getBytes(StandardCharsets.UTF_8);

        assertThat(visitor.request("POST", "/sign-in", FORM, form).is(302).header("Location"))
                .endsWith("/sign-in?expired=true");
    }
}
