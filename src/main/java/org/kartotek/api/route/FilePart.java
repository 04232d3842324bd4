package org.kartotek.api.route;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.fileupload2.core.FileItemInput;
import org.apache.commons.fileupload2.core.FileItemInputIterator;
import org.apache.commons.fileupload2.core.FileUploadException;
import org.apache.commons.fileupload2.jakarta.servlet6.JakartaServletDiskFileUpload;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;

/** The part named {@code file} of a multipart request, as a stream. */
public record FilePart(@Nullable String name, InputStream content) {
    /** The name of such a request body in the OpenAPI document. */
    public static final String REQUEST_BODY = "Upload";

    static FilePart of(HttpServletRequest request) throws IOException {
        JakartaServletDiskFileUpload parser = new JakartaServletDiskFileUpload();
        parser.setHeaderCharset(StandardCharsets.UTF_8);
        parser.setMaxPartHeaderSize(8192);
        try {
            FileItemInputIterator parts = parser.getItemIterator(request);
            if (!parts.hasNext()) {
                throw malformed();
            }
            FileItemInput part = parts.next();
            if (!"file".equals(part.getFieldName())) {
                throw malformed();
            }
            // The part's own getName() refuses names that this machine could not use as a path.
            return new FilePart(parser.getFileName(part.getHeaders()), onlyPart(part, parts));
        } catch (FileUploadException e) {
            throw malformed();
        }
    }

    /** Fails before its end is reported if the request is cut short, or has a second part that would be lost. */
    private static InputStream onlyPart(FileItemInput part, FileItemInputIterator parts) throws IOException {
        return new ProxyInputStream(part.getInputStream()) {
            @Override
            protected void afterRead(int count) throws IOException {
                if (count < 0 && parts.hasNext()) {
                    throw malformed();
                }
            }

            @Override
            protected void handleIOException(IOException e) {
                throw malformed();
            }
        };
    }

    private static Refusal malformed() {
        return Refusal.invalid("file", "malformed_upload");
    }
}
