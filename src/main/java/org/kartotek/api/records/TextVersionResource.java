package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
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
import org.kartotek.api.route.Column;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.documents.VersionNumber;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordId;
import org.kartotek.versions.TextComparison;
import org.kartotek.versions.TextVersion;
import org.kartotek.versions.TextVersionService;

@Path("records/{id}/versions")
@ApplicationScoped
public class TextVersionResource extends ApiResource {

    public record TextVersionJson(
            int version,
            String by,
            Instant at,

            @Schema(description = "Null if it was replaced before texts were kept") @Nullable
            String text,

            @Column(omit = true) @Nullable String html) {
        static TextVersionJson of(TextVersion version) {
            Body body = version.body();
            return new TextVersionJson(
                    version.number(),
                    Keys.of(version.by()),
                    version.at(),
                    body == null ? null : body.text(),
                    body == null ? null : body.html());
        }
    }

    public record PieceJson(TextComparison.Mark mark, String text) {
        public static List<PieceJson> of(List<TextComparison.Piece> pieces) {
            return pieces.stream()
                    .map(piece -> new PieceJson(piece.mark(), piece.text()))
                    .toList();
        }
    }

    public record ComparisonJson(int from, int to, List<PieceJson> pieces) {}

    @Inject
    private TextVersionService versions;

    @GET
    @Operation(summary = "The versions of the record document, newest first")
    public ListAnswer<TextVersionJson> listTextVersions(@PathParam("id") RecordId id) {
        return list(
                paging -> versions.list(caller(), id, paging, !isHead()), TextVersionJson.class, TextVersionJson::of);
    }

    @GET
    @Path("{version}/comparison")
    @Operation(summary = "The words that were removed and added, up to this version")
    @QueryParameters("with")
    public ComparisonJson compareTextVersions(
            @PathParam("id") RecordId id, @PathParam("version") VersionNumber version) {
        String earlier = parameter("with");
        TextVersionService.Comparison found =
                versions.compare(caller(), id, version, earlier == null ? null : new VersionNumber(earlier), !isHead());
        return new ComparisonJson(found.from().number(), found.to().number(), PieceJson.of(found.pieces()));
    }

    @POST
    @Path("{version}/restore")
    @Operation(summary = "Make an earlier text the latest. If-Match takes the record's version")
    public RecordResource.FullRecordJson restoreTextVersion(
            @PathParam("id") RecordId id, @PathParam("version") VersionNumber version, @BeanParam IfMatch ifMatch) {
        return RecordResource.FullRecordJson.of(versions.restore(caller(), id, version, ifMatch.precondition()));
    }
}
