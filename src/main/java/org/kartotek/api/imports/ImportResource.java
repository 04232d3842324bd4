package org.kartotek.api.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.kartotek.access.Keyed;
import org.kartotek.api.route.Answer;
import org.kartotek.api.route.ApiResource;
import org.kartotek.api.route.ExportFormat;
import org.kartotek.api.route.JsonAnswers;
import org.kartotek.api.route.MayWait;
import org.kartotek.api.route.Previewable;
import org.kartotek.api.route.QueryParameters;
import org.kartotek.common.Progress;
import org.kartotek.common.input.Input;
import org.kartotek.exports.ExportTable;
import org.kartotek.http.Problem;
import org.kartotek.imports.ImportResult;
import org.kartotek.imports.ImportService;
import org.kartotek.imports.ProblemRows;
import org.kartotek.imports.file.FileOptions;
import org.kartotek.imports.file.ImportFile;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.ImportOptions;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.review.Previewed;

@Path("imports/{kind}")
@ApplicationScoped
public class ImportResource extends ApiResource {
    @Inject
    private ImportService imports;

    @Inject
    private OrganisationService organisation;

    @POST
    @Operation(
            summary = "Import a file (administrators). With problems the status is 422, unless onProblem=skip",
            description =
                    "The file is CSV, XLSX, XLS, ODS or a ZIP, and is known by its content. With format and no preview, the"
                            + " answer is the rows that had problems, as a CSV file to correct.")
    @APIResponse(responseCode = "200")
    @APIResponse(
            responseCode = "422",
            description = "Invalid input. With the code import_problems, the answer also has the fields of the result",
            content =
                    @Content(
                            mediaType = Problem.MEDIA_TYPE,
                            schema = @Schema(anyOf = {ImportResultJson.RefusedImportJson.class, Problem.class})))
    @QueryParameters({
        "authority",
        "map.",
        "default.",
        "value.",
        "header",
        "createUnits",
        "dryRun",
        "onProblem",
        "encoding",
        "dateOrder",
        "sheet",
        "journal"
    })
    @MayWait
    public Previewable<ImportResultJson> runImport(
            @PathParam("kind") @Parameter(schema = @Schema(implementation = ImportKind.class)) String kind,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)) InputStream body)
            throws IOException {
        try (ImportFile file = imports.read(caller(), body, fileOptions(kind))) {
            ImportOptions options = importOptions();
            return new Previewable<>(flag("preview") ? previewImport(file, options) : run(file, options));
        }
    }

    @GET
    @Path("template")
    @Operation(summary = "A file with a column for each field (administrators)")
    @APIResponse(responseCode = "200", content = @Content(mediaType = "text/csv"))
    @QueryParameters("format")
    public Response downloadImportTemplate(
            @PathParam("kind") @Parameter(schema = @Schema(implementation = ImportKind.class)) String kindKey) {
        ImportKind kind = importKind(kindKey);
        organisation.requireRole(caller(), Role.ADMINISTRATOR);
        ExportFormat format =
                Input.choice("format", Objects.toString(parameter("format"), "csv"), ExportFormat.SPREADSHEETS);
        ExportTable header = new ExportTable(kind.fields(), Collections.emptyIterator());
        return format.download("kartotek-" + kind.key() + "-template", header).build();
    }

    private Answer<ImportResultJson> run(ImportFile file, ImportOptions options) {
        if (parameter("format") == null) {
            return answer(imports.run(caller(), file, options, new Progress()), options);
        }
        ExportFormat format =
                Input.choice("format", parameter("format"), List.of(ExportFormat.CSV, ExportFormat.CSV_SEMICOLON));
        ImportResult result = imports.run(caller(), file, options, new Progress());
        return Answer.of(format.download("kartotek-problems", ProblemRows.of(file, result))
                .status(result.refused() ? 422 : 200));
    }

    /** An import that would be refused changes no rights, so its problems are the answer. */
    private Answer<?> previewImport(ImportFile file, ImportOptions options) {
        Previewed<ImportResult> previewed = imports.preview(caller(), file, options, new Progress());
        return previewed.result().refused() ? answer(previewed.result(), options) : preview(previewed.preview());
    }

    private FileOptions fileOptions(String kind) {
        return new FileOptions(
                importKind(kind),
                parameter("encoding"),
                parameter("sheet"),
                parameter("journal"),
                isGiven("header", "none"),
                parametersAfter("map."));
    }

    private ImportOptions importOptions() {
        String dateOrder = parameter("dateOrder");
        return new ImportOptions(
                parameter("authority"),
                parametersAfter("map."),
                parametersAfter("default."),
                parametersAfter("value."),
                dateOrder == null ? null : Input.choice("dateOrder", dateOrder, DateColumn.Order.class),
                flag("createUnits"),
                flag("dryRun") && !flag("preview"),
                isGiven("onProblem", "skip"));
    }

    private boolean isGiven(String name, String onlyValue) {
        refuseOtherThan(name, onlyValue);
        return parameter(name) != null;
    }

    private static ImportKind importKind(String key) {
        return Keyed.find(ImportKind.class, key).orElseThrow(NotFoundException::new);
    }

    private static Answer<ImportResultJson> answer(ImportResult result, ImportOptions options) {
        ImportResultJson json = ImportResultJson.of(result, options.dryRun());
        return result.refused()
                ? Answer.of(JsonAnswers.response(422, json.refused()).type(Problem.MEDIA_TYPE))
                : Answer.ok(json);
    }
}
