package org.kartotek.api.route;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.holds.HeldCall;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Problem;
import org.kartotek.secondperson.PendingChangeService;
import org.kartotek.secondperson.PendingStatus;

/** Every failure becomes a problem document. The cause of an unexpected one goes to the log alone.
 * A change that was rolled back to wait for a second person is no failure, and is stored here.
 */
@Provider
@ApplicationScoped
public class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class.getName());

    public record HeldChangeJson(String id, PendingStatus status) {}

    @Inject
    private PendingChangeService pendingChanges;

    @Inject
    private CurrentCaller caller;

    @Override
    public Response toResponse(Throwable failure) {
        Optional<HeldCall> held = failure instanceof Refusal refusal ? refusal.heldCall() : Optional.empty();
        if (held.isEmpty()) {
            return response(failure);
        }
        try {
            String id = Long.toString(pendingChanges.hold(caller.get(), held.get()));
            return JsonAnswers.response(202, new HeldChangeJson(id, PendingStatus.WAITING))
                    .header(HttpHeaders.LOCATION, "/api/v1/pending-changes/" + id)
                    .build();
        } catch (RuntimeException notHeld) {
            return response(notHeld);
        }
    }

    private static Response response(Throwable failure) {
        Problem problem = problem(failure);
        Response.ResponseBuilder response = Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem.json().build().toString());
        problem.headers().forEach(response::header);
        if (failure instanceof NotAllowedException wrongMethod) {
            response.allow(wrongMethod.getResponse().getAllowedMethods());
        }
        return response.build();
    }

    public static Problem problem(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return Problem.of(refusal);
        }
        if (failure instanceof WebApplicationException routingFailure
                && routingFailure.getResponse().getStatus() < 500) {
            int status = routingFailure.getResponse().getStatus();
            String code = status == 404 ? "not_found" : status == 405 ? "method_not_allowed" : "bad_request";
            return new Problem(status, code, Messages.text("route." + code), null);
        }
        LOG.log(Level.SEVERE, "A route failed.", failure);
        return new Problem(500, "internal_error", Messages.text("error.failed.text"), null);
    }
}
