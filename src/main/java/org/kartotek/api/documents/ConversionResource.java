package org.kartotek.api.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.api.route.ApiResource;
import org.kartotek.reading.LibreOffice;
import org.kartotek.reading.ReadingService;

@Path("conversions")
@ApplicationScoped
public class ConversionResource extends ApiResource {

    public record ConversionJson(
            boolean ready,

            @Schema(description = "Whether LibreOffice is kept from the network and the portal's files")
            boolean sandboxed) {}

    @Inject
    private ReadingService reading;

    @GET
    @Operation(summary = "Whether this node converts office files for reading (administrators)")
    public ConversionJson getConversion() {
        Optional<LibreOffice> office = reading.converter(caller());
        return new ConversionJson(
                office.isPresent(), office.map(LibreOffice::bubblewrap).isPresent());
    }
}
