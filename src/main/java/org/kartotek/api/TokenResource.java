package org.kartotek.api;

import org.kartotek.http.Authentication;
import jakarta.ws.rs.core.Context;
import org.kartotek.identity.CredentialService;
import jakarta.ws.rs.DELETE;
import org.kartotek.common.Edit;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import jakarta.inject.Inject;
import org.kartotek.common.Input;
import java.io.InputStream;
import org.kartotek.common.Limits;
import java.util.List;
import java.util.Optional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import org.kartotek.identity.SignIn;
import org.kartotek.identity.SignInService;
@Path("tokens")
@RequestScoped
public class TokenResource extends ApiResource {
    @Inject private SignInService signIns;
    @Inject private CredentialService credentials;
    @Context private HttpServletRequest request;

    @POST
    public Response create(InputStream body) throws IOException {
        Edit edit = edit(body);
        edit.allowOnly(List.of("username", "password", "newPassword"));
        String username = Input.required("username", edit.text("username"), Limits.NAME);
        String password = Optional.ofNullable(edit.text("password")).orElseThrow(() -> Input.missing("password"));
        SignIn signIn = signIns.signIn(username, password);
        if (edit.hasValue("newPassword")) { signIn = signIns.changePassword(signIn.caller(), password, edit.text("newPassword")); }
        return new Wire().put("token", credentials.issueToken(signIn)).answer(201).build();
    }

    @DELETE @Path("current")
    public void revoke() { Authentication.bearerToken(request).ifPresent(credentials::revokeToken); }
}
