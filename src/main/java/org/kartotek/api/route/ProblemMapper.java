package org.kartotek.api.route;

import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.http.Problem;

/** Every failure becomes a problem document. The cause of an unexpected one goes to the log alone. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class.getName());

    @Override
    public Response toResponse(Throwable failure) {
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
