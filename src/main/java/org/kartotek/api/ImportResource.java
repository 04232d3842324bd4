package org.kartotek.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.kartotek.access.Keyed;
import org.kartotek.common.Input;
import org.kartotek.common.Messages;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.exchange.ImportKind;
import org.kartotek.exchange.ImportOptions;
import org.kartotek.exchange.ImportResult;
import org.kartotek.exchange.ImportService;
import org.kartotek.exchange.Remark;
import org.kartotek.exchange.Sheet;
import org.kartotek.http.Problem;

@Path("imports/{kind}")
@RequestScoped
public class ImportResource extends ApiResource {
    @Inject
    private ImportService imports;

    @POST
    @Takes(
            preview = true,
            value = {"authority", "map.", "default.", "createUnits", "dryRun", "onProblem", "encoding"})
    public Response run(@PathParam("kind") String kindKey, InputStream body) throws IOException {
        ImportKind kind = Keyed.find(ImportKind.class, kindKey).orElseThrow(NotFoundException::new);
        Sheet sheet = imports.read(caller(), body, parameter("encoding"));
        String onProblem = parameter("onProblem");
        if (onProblem != null && !onProblem.equals("skip")) {
            throw Refusal.invalid("onProblem", "invalid_value.choice", "onProblem", Input.quoted(onProblem), "skip");
        }
        ImportOptions options = new ImportOptions(
                kind,
                parameter("authority"),
                parameters("map."),
                parameters("default."),
                Input.flag("createUnits", parameter("createUnits")),
                Input.flag("dryRun", parameter("dryRun")) && !isPreview(),
                onProblem != null);
        if (!isPreview()) {
            return answer(imports.run(caller(), sheet, options, new Progress()), options);
        }
        List<ImportResult> rehearsed = new ArrayList<>();
        Response preview = preview(() -> rehearsed.add(imports.run(caller(), sheet, options, new Progress())));
        return rehearsed.getFirst().refused() ? answer(rehearsed.getFirst(), options) : preview;
    }

    private static Response answer(ImportResult result, ImportOptions options) {

        // A real import that was refused did nothing, and its counts say so.
        boolean counts = result.stored() || options.dryRun();
        Wire json = new Wire()
                .put("created", counts ? result.created() : 0)
                .put("updated", counts ? result.updated() : 0)
                .put("unchanged", result.unchanged())
                .put("problems", json(result.problems()))
                .put("warnings", json(result.warnings()));
        if (!result.refused()) {
            return json.ok();
        }
        return json.put("status", 422)
                .put("code", "import_problems")
                .put(
                        "detail",
                        Messages.text("route.import_problems", result.problems().size()))
                .answer(422)
                .type(Problem.MEDIA_TYPE)
                .build();
    }

    private static List<Wire> json(List<Remark> remarks) {
        return remarks.stream()
                .map(remark -> new Wire().put("line", remark.line()).put("message", remark.message()))
                .toList();
    }
}
