package org.kartotek.api.route;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.JsonCommands;

/** Reads a request's body as a {@link Command}, whatever its Content-Type. The service refuses a bad one, after its access check. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class CommandReader implements MessageBodyReader<Command<?>> {
    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return Command.class.isAssignableFrom(type);
    }

    @Override
    public Command<?> readFrom(
            Class<Command<?>> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream in)
            throws IOException {
        byte[] body = Limits.read(in, Limits.BODY_BYTES);
        boolean optional =
                Arrays.stream(annotations).anyMatch(given -> given instanceof RequestBody rule && !rule.required());
        return JsonCommands.read(optional && body.length == 0 ? new byte[] {'{', '}'} : body, type);
    }
}
