package org.kartotek.api.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.MayWait;
import org.kartotek.common.input.Input;
import org.kartotek.http.PasskeySites;
import org.kartotek.identity.enrolment.EnrolmentService;
import org.kartotek.identity.enrolment.IdentityProof;
import org.kartotek.identity.enrolment.NewFactor;
import org.kartotek.identity.enrolment.ProofService;
import org.kartotek.identity.enrolment.SecondFactorService;
import org.kartotek.identity.factors.FactorKind;

@Path("users/{username}/second-factors")
@ApplicationScoped
public class SecondFactorResource extends ApiResource {
    public record FactorJson(
            String id,
            FactorKind kind,
            String name,

            @Schema(description = "The host name for which a passkey works") @Nullable
            String host,

            Instant createdAt,
            Instant lastUsedAt) {
        static FactorJson of(SecondFactorService.FactorView factor) {
            return new FactorJson(
                    factor.id(),
                    factor.kind(),
                    factor.name(),
                    Input.blankToNull(factor.host()),
                    factor.createdAt(),
                    factor.lastUsedAt());
        }
    }

    public record SecondFactorsJson(List<FactorJson> factors, long recoveryCodesLeft, boolean required) {}

    public record AuthenticatorEnrolmentJson(
            String id,

            @Schema(description = "In Base32. No other answer has it")
            String key,

            @Schema(description = "The key as an otpauth address, for a QR code")
            String uri) {}

    public record PasskeyEnrolmentJson(
            String id,

            @Schema(description = "For navigator.credentials.create, as JSON text")
            String options) {}

    public record AddedFactorJson(
            FactorJson factor,

            @Schema(description = "Empty unless it is the first factor")
            List<String> recoveryCodes) {}

    public record RecoveryCodesJson(List<String> recoveryCodes) {}

    @Inject
    private SecondFactorService factors;

    @Inject
    private EnrolmentService enrolments;

    @Inject
    private ProofService proofs;

    @GET
    @Operation(summary = "The user's second factors, without their secrets (that user and administrators)")
    public SecondFactorsJson getSecondFactors(@PathParam("username") String username) {
        SecondFactorService.Overview overview = factors.overview(caller(), username);
        return new SecondFactorsJson(
                overview.factors().stream().map(FactorJson::of).toList(),
                overview.recoveryCodesLeft(),
                overview.required());
    }

    @DELETE
    @Operation(
            summary = "Remove all of another user's second factors, and end their sessions and tokens (administrators)")
    @MayWait
    public void removeSecondFactors(@PathParam("username") String username) {
        factors.removeAll(caller(), username);
    }

    @POST
    @Path("authenticators")
    @Operation(summary = "Begin to add an authenticator app to one's own account")
    public AuthenticatorEnrolmentJson beginAuthenticator(@PathParam("username") String username, IdentityProof proof) {
        EnrolmentService.BegunAuthenticator begun =
                enrolments.beginAuthenticator(caller(), proofs.prove(caller(), username, proof));
        return new AuthenticatorEnrolmentJson(
                begun.id(), begun.key().text(), begun.key().uri(username));
    }

    @POST
    @Path("passkeys")
    @Operation(summary = "Begin to add a passkey to one's own account")
    public PasskeyEnrolmentJson beginPasskey(@PathParam("username") String username, IdentityProof proof) {
        EnrolmentService.BegunPasskey begun =
                enrolments.beginPasskey(caller(), proofs.prove(caller(), username, proof), PasskeySites.of(request()));
        return new PasskeyEnrolmentJson(begun.id(), begun.options());
    }

    @POST
    @Path("enrolments/{id}")
    @Operation(summary = "Finish adding a second factor, within 15 minutes")
    public AddedFactorJson finishEnrolment(
            @PathParam("username") String username, @PathParam("id") String id, NewFactor factor) {
        EnrolmentService.Added added = enrolments.finish(caller(), username, id, factor);
        return new AddedFactorJson(FactorJson.of(added.factor()), added.recoveryCodes());
    }

    @POST
    @Path("removals/{id}")
    @Operation(summary = "Remove one of one's own second factors")
    public void removeSecondFactor(
            @PathParam("username") String username, @PathParam("id") String id, IdentityProof proof) {
        factors.checkRemoval(caller(), username, id);
        factors.remove(caller(), proofs.prove(caller(), username, proof), id);
    }

    @POST
    @Path("recovery-codes")
    @Operation(summary = "Replace one's own recovery codes")
    public RecoveryCodesJson renewRecoveryCodes(@PathParam("username") String username, IdentityProof proof) {
        return new RecoveryCodesJson(factors.renewRecoveryCodes(caller(), proofs.prove(caller(), username, proof)));
    }
}
