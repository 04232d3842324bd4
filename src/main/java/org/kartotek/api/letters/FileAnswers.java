package org.kartotek.api.letters;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kartotek.http.Downloads;

/** Answers with a stored file, to be saved under its name. */
final class FileAnswers {

    private FileAnswers() {}

    static Response download(String name, Path file) throws IOException {
        Response.ResponseBuilder response = Response.ok(
                        (StreamingOutput) out -> Files.copy(file, out), MediaType.APPLICATION_OCTET_STREAM)
                .header("Content-Length", Files.size(file));
        Downloads.headers(name).forEach(response::header);
        return response.build();
    }
}
