package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.Inline;
import org.kartotek.http.Authentication;
import org.kartotek.identity.SignInRequest;
import org.kartotek.identity.SignInService;
import org.kartotek.identity.TokenService;

@Path("tokens")
@ApplicationScoped
public class SignInResource extends ApiResource {
    public record NewTokenJson(
            @Inline TokenResource.TokenJson details,

            @Schema(description = "The secret, which no other answer has")
            String token) {}

    @Inject
    private SignInService signIns;

    @Inject
    private TokenService tokens;

    @Context
    private HttpServletRequest servletRequest;

    @POST
    @Operation(summary = "Get a token. With newPassword, change the password first")
    @Creates
    @SecurityRequirements
    public Answer<NewTokenJson> createToken(SignInRequest request) {
        TokenService.Issued issued = signIns.issueToken(request);
        return Answer.created(new NewTokenJson(TokenResource.TokenJson.of(issued.view()), issued.secret()));
    }

    @DELETE
    @Path("current")
    @Operation(summary = "Revoke the token of this request")
    public void revokeCurrentToken() {
        Authentication.bearerToken(servletRequest).ifPresent(secret -> tokens.revokeBySecret(caller(), secret));
    }
}
