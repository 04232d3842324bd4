package org.kartotek.api.letters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.Column;
import org.kartotek.api.route.Creates;
import org.kartotek.api.route.FilePart;
import org.kartotek.api.route.IfMatch;
import org.kartotek.api.route.Keys;
import org.kartotek.api.route.ListAnswer;
import org.kartotek.common.input.Command;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.letters.templates.Letterhead;
import org.kartotek.letters.templates.TemplateChange;
import org.kartotek.letters.templates.TemplateFileService;
import org.kartotek.letters.templates.TemplateId;
import org.kartotek.letters.templates.TemplateKind;
import org.kartotek.letters.templates.TemplateService;
import org.kartotek.letters.templates.TemplateView;

@Path("templates")
@ApplicationScoped
public class TemplateResource extends ApiResource {

    public record TemplateJson(
            TemplateId id,
            TemplateKind kind,
            String name,
            String unit,
            String text,
            String heading,
            String returnAddress,
            String details,
            String footer,
            boolean windowOnRight,
            String replyTo,

            @Schema(description = "Of the Word file, or of a letterhead's logo") @Nullable
            String fileName,

            @Column(omit = true) String version) {
        static TemplateJson of(TemplateView view) {
            Letterhead head = view.letterhead();
            return new TemplateJson(
                    TemplateId.of(view.id()),
                    view.kind(),
                    view.name(),
                    Keys.of(view.unit()),
                    view.text(),
                    head.heading(),
                    head.returnAddress(),
                    head.details(),
                    head.footer(),
                    head.windowOnRight(),
                    head.replyTo(),
                    view.fileName(),
                    view.version());
        }
    }

    @Inject
    private TemplateService templates;

    @Inject
    private TemplateFileService files;

    @GET
    @Operation(summary = "List the templates of the caller's authority (administrators)")
    public ListAnswer<TemplateJson> listTemplates() {
        return list(PagedSource.inOrder(templates.list(caller())), TemplateJson.class, TemplateJson::of);
    }

    @POST
    @Operation(summary = "Create a template. A Word template can be used once it has its file (administrators)")
    @Creates
    public Answer<TemplateJson> createTemplate(TemplateChange change) {
        TemplateView created = templates.create(caller(), change, null);
        return Answer.created(TemplateJson.of(created), "templates/" + created.id());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a template (administrators)")
    public TemplateJson getTemplate(@PathParam("id") TemplateId id) {
        return TemplateJson.of(templates.get(caller(), id));
    }

    @PATCH
    @Path("{id}")
    @Operation(summary = "Change a template (administrators)")
    public TemplateJson changeTemplate(
            @PathParam("id") TemplateId id, @BeanParam IfMatch ifMatch, TemplateChange change) {
        return TemplateJson.of(templates.change(caller(), id, change, null, ifMatch.precondition()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a template (administrators)")
    public void removeTemplate(@PathParam("id") TemplateId id, @BeanParam IfMatch ifMatch) {
        templates.remove(caller(), id, ifMatch.precondition());
    }

    @GET
    @Path("{id}/file")
    @Operation(summary = "Download a template's Word file or logo (administrators)")
    @APIResponse(responseCode = "200", content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response downloadTemplateFile(@PathParam("id") TemplateId id) throws IOException {
        TemplateService.Download download = templates.download(caller(), id);
        return FileAnswers.download(download.name(), download.file());
    }

    @POST
    @Path("{id}/file")
    @Operation(summary = "Give a Word template its .docx file, or a letterhead its logo (administrators)")
    @RequestBody(ref = FilePart.REQUEST_BODY)
    public TemplateJson uploadTemplateFile(@PathParam("id") TemplateId id, @BeanParam IfMatch ifMatch)
            throws IOException {
        TemplateView template = templates.get(caller(), id);
        ifMatch.precondition().check(template.version());
        FilePart part = uploadedFile();
        try (TemplateService.CheckedFile file = files.check(caller(), template.kind(), part.name(), part.content())) {
            return TemplateJson.of(
                    templates.change(caller(), id, Command.empty(TemplateChange.class), file, ifMatch.precondition()));
        }
    }

    @DELETE
    @Path("{id}/file")
    @Operation(summary = "Take a template's file away (administrators)")
    public void removeTemplateFile(@PathParam("id") TemplateId id, @BeanParam IfMatch ifMatch) {
        templates.removeFile(caller(), id, ifMatch.precondition());
    }
}
