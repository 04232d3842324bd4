package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.kartotek.access.Keyed;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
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
import org.kartotek.imports.mapping.UnknownValue;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.imports.sheets.FileProblem;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.editing.OrganisationService;

@Path("imports/{kind}")
@RequestScoped
public class ImportResource extends ApiResource {
    @Inject
    private ImportService imports;

    @Inject
    private OrganisationService organisation;

    @POST
    @Takes(
            preview = true,
            value = {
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
    public Response run(@PathParam("kind") String kindKey, InputStream body) throws IOException {
        try (ImportFile file = imports.read(
                caller(),
                body,
                new FileOptions(
                        kind(kindKey),
                        parameter("encoding"),
                        parameter("sheet"),
                        parameter("journal"),
                        isGiven("header", "none"),
                        parameters("map.")))) {
            ImportOptions options = options();
            if (!isPreview()) {
                Exports.Format format = parameter("format") == null
                        ? null
                        : Input.choice(
                                "format",
                                parameter("format"),
                                List.of(Exports.Format.CSV, Exports.Format.CSV_SEMICOLON));
                ImportResult result = imports.run(caller(), file, options, new Progress());
                return format == null
                        ? answer(result, options)
                        : Exports.table("kartotek-problems", format, ProblemRows.of(file, result))
                                .status(result.refused() ? 422 : 200)
                                .build();
            }
            List<ImportResult> rehearsed = new ArrayList<>();
            Response preview = preview(() -> rehearsed.add(imports.run(caller(), file, options, new Progress())));
            return rehearsed.getFirst().refused() ? answer(rehearsed.getFirst(), options) : preview;
        }
    }

    @GET
    @Path("template")
    @Takes("format")
    public Response template(@PathParam("kind") String kindKey) {
        ImportKind kind = kind(kindKey);
        organisation.require(caller(), Role.ADMINISTRATOR);
        return Exports.table(
                        "kartotek-" + kind.key() + "-template",
                        Input.choice("format", Objects.toString(parameter("format"), "csv"), Exports.SPREADSHEETS),
                        new ExportTable(kind.fields(), Collections.emptyIterator()))
                .build();
    }

    private static ImportKind kind(String key) {
        return Keyed.find(ImportKind.class, key).orElseThrow(NotFoundException::new);
    }

    /** For a parameter that has one value, or is left out. */
    private boolean isGiven(String name, String only) {
        String value = parameter(name);
        if (value != null && !value.equals(only)) {
            throw Refusal.invalid(name, "invalid_value.choice", name, Input.quoted(value), only);
        }
        return value != null;
    }

    private ImportOptions options() {

        return new ImportOptions(
                parameter("authority"),
                parameters("map."),
                parameters("default."),
                parameters("value."),
                parameter("dateOrder") == null
                        ? null
                        : Input.choice("dateOrder", parameter("dateOrder"), DateColumn.Order.class),
                Input.flag("createUnits", parameter("createUnits")),
                Input.flag("dryRun", parameter("dryRun")) && !isPreview(),
                isGiven("onProblem", "skip"));
    }

    private static Response answer(ImportResult result, ImportOptions options) {
        // A real import that was refused did nothing, and its counts say so.
        boolean counts = result.stored() || options.dryRun();
        Wire json = new Wire()
                .put("created", counts ? result.created() : 0)
                .put("updated", counts ? result.updated() : 0)
                .put("unchanged", result.unchanged())
                .put("unreachableCases", result.unreachableCases())
                .put(
                        "causes",
                        result.causes().stream().map(ImportResource::json).toList())
                .put(
                        "unknownValues",
                        result.unknownValues().stream()
                                .map(ImportResource::json)
                                .toList())
                .put("problems", json(result.problems()))
                .put("warnings", json(result.warnings()));
        if (!result.refused()) {
            return json.ok();
        }
        ImportResult.Cause main = result.causes().getFirst();
        String cause = Messages.text("import.atLine", Long.toString(main.line()), main.message());
        return json.put("status", 422)
                .put("code", "import_problems")
                .put(
                        "detail",
                        Messages.text("route.import_problems", result.problems().size(), cause))
                .answer(422)
                .type(Problem.MEDIA_TYPE)
                .build();
    }

    private static List<Wire> json(List<FileProblem> remarks) {
        return remarks.stream()
                .map(remark -> new Wire().put("line", remark.line()).put("message", remark.message()))
                .toList();
    }

    private static Wire json(ImportResult.Cause cause) {
        return new Wire()
                .put("firstLine", cause.line())
                .put("message", cause.message())
                .put("count", cause.count());
    }

    private static Wire json(UnknownValue unknown) {
        return new Wire()
                .put("field", unknown.field())
                .put("value", unknown.value())
                .put("count", unknown.count());
    }
}
