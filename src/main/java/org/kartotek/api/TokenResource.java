package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Edit;
import org.kartotek.common.input.Input;
import org.kartotek.http.Authentication;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.TokenService;

@Path("tokens")
@RequestScoped
public class TokenResource extends ApiResource {
    @Inject
    private SignInService signIns;

    @Inject
    private TokenService tokens;

    @Context
    private HttpServletRequest request;

    @POST
    public Response create(InputStream body) throws IOException {
        Edit edit = edit(body);
        edit.allowOnly(List.of("username", "password", "newPassword", "name", "until"));
        TokenService.Wish wish = TokenService.Wish.of(edit, Instant.now());
        String username = Input.required("username", edit.text("username"), Limits.NAME);
        String password = Optional.ofNullable(edit.text("password")).orElseThrow(() -> Input.missing("password"));
        SignIn signIn = signIns.signIn(username, password);
        if (edit.hasValue("newPassword")) {
            signIn = signIns.changePassword(signIn.caller(), password, edit.text("newPassword"));
        }
        TokenService.Issued issued = tokens.issue(signIn, wish);
        return UserTokenResource.json(issued.view())
                .put("token", issued.secret())
                .answer(201)
                .build();
    }

    @DELETE
    @Path("current")
    public void revoke() {
        Authentication.bearerToken(request).ifPresent(secret -> tokens.revokeBySecret(caller(), secret));
    }
}
