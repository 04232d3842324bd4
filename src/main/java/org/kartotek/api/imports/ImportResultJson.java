package org.kartotek.api.imports;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.kartotek.api.route.Inline;
import org.kartotek.common.Messages;
import org.kartotek.imports.ImportResult;
import org.kartotek.imports.sheets.FileProblem;

public record ImportResultJson(
        long created,
        long updated,
        long unchanged,

        @Schema(description = "Cases that the import creates or adds records to, and that nobody can open")
        long unreachableCases,

        List<ImportCauseJson> causes,
        List<UnknownValueJson> unknownValues,
        List<RemarkJson> problems,
        List<RemarkJson> warnings) {
    /** Problems that have the same message. */
    public record ImportCauseJson(long firstLine, String message, long count) {}

    public record UnknownValueJson(String field, String value, long count) {}

    public record RemarkJson(@Nullable Long line, String message) {}

    /** A problem document that also has the result. */
    public record RefusedImportJson(@Inline ImportResultJson result, int status, String code, String detail) {}

    static ImportResultJson of(ImportResult result, boolean dryRun) {
        // A real import that was refused did nothing, and its counts say so.
        boolean counted = result.stored() || dryRun;
        return new ImportResultJson(
                counted ? result.created() : 0,
                counted ? result.updated() : 0,
                result.unchanged(),
                result.unreachableCases(),
                result.causes().stream()
                        .map(cause -> new ImportCauseJson(cause.line(), cause.message(), cause.count()))
                        .toList(),
                result.unknownValues().stream()
                        .map(value -> new UnknownValueJson(value.field(), value.value(), value.count()))
                        .toList(),
                remarks(result.problems()),
                remarks(result.warnings()));
    }

    RefusedImportJson refused() {
        ImportCauseJson main = causes.getFirst();
        String cause = Messages.text("import.atLine", Long.toString(main.firstLine()), main.message());
        return new RefusedImportJson(
                this, 422, "import_problems", Messages.text("route.import_problems", problems.size(), cause));
    }

    private static List<RemarkJson> remarks(List<FileProblem> problems) {
        return problems.stream()
                .map(problem -> new RemarkJson(problem.line(), problem.message()))
                .toList();
    }
}
