package org.kartotek.api.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.api.route.ApiResource;
import org.kartotek.documents.text.ScanService;
import org.kartotek.documents.text.Tesseract;

@Path("scans")
@ApplicationScoped
public class ScanResource extends ApiResource {
    public record ScanReadingJson(
            boolean ready,
            List<String> languages,
            @Schema(description = "Debian's packages") List<String> toInstall) {}

    @Inject
    private ScanService scans;

    @GET
    @Operation(summary = "Whether this node reads scans, and what to install if it does not (administrators)")
    public ScanReadingJson getScanReading() {
        Tesseract tesseract = scans.status(caller());
        return new ScanReadingJson(tesseract.isReady(), tesseract.languages(), tesseract.toInstall());
    }
}
