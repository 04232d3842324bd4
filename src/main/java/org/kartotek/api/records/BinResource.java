package org.kartotek.api.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.api.route.Previewable;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.model.RecordId;
import org.kartotek.recovery.BinService;

@Path("bin")
@ApplicationScoped
public class BinResource extends ApiResource {
    public record DeletedRecordJson(
            RecordId id,
            String title,
            NamedParty responsible,
            @Column(omit = true) String version) {
        static DeletedRecordJson of(BinService.BinnedRecord record) {
            return new DeletedRecordJson(
                    RecordId.of(record.id()), record.title(), record.responsible(), record.version());
        }
    }

    @Inject
    private BinService bin;

    @GET
    @Operation(summary = "Deleted records that the caller can restore")
    public ListAnswer<DeletedRecordJson> listBin() {
        return list(
                PagedSource.of(bin.list(caller()), record -> Paging.sortableKey(record.id())),
                DeletedRecordJson.class,
                DeletedRecordJson::of);
    }

    @POST
    @Path("{id}/restore")
    @Operation(summary = "Restore a record")
    public Previewable<Void> restoreRecord(@PathParam("id") RecordId id, @BeanParam IfMatch ifMatch) {
        return write(() -> bin.restore(caller(), id, ifMatch.precondition()));
    }
}
