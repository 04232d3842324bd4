package org.kartotek.web.admin;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Caller;
import org.kartotek.common.Input;
import org.kartotek.common.Progress;
import org.kartotek.common.Refusal;
import org.kartotek.exchange.ImportKind;
import org.kartotek.exchange.ImportOptions;
import org.kartotek.exchange.ImportResult;
import org.kartotek.exchange.ImportService;
import org.kartotek.exchange.Mapping;
import org.kartotek.exchange.Remark;
import org.kartotek.exchange.Sheet;
import org.kartotek.http.CurrentCaller;
import org.kartotek.web.page.Background;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Uploads;

/** Upload, map, try, import. The import runs in the background while the page asks how far it has come. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final int SHOWN_PROBLEMS = 500;

    @Inject
    private Background background;

    @Inject
    private ImportService imports;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form().with("kind", ImportKind.RECORDS);
    private final Map<String, @Nullable String> columns = new HashMap<>();
    private final Map<String, @Nullable String> defaults = new HashMap<>();
    private @Nullable Part file;
    private String fileName = "";
    private @Nullable Sheet sheet;
    private Progress progress = new Progress();
    private @Nullable Future<ImportResult> running;
    private @Nullable ImportResult result;
    private boolean dryRun;

    @FormAction
    public void upload() throws IOException {
        Part chosen = file;
        file = null;
        if (chosen == null || Uploads.name(chosen).isEmpty()) {
            throw Input.missing("file");
        }
        try (InputStream content = chosen.getInputStream()) {
            Sheet read = imports.read(caller.get(), content, Input.blankToNull(form.text("encoding")));
            getKind().fields().forEach(field -> columns.put(field, Mapping.suggest(read, field)));
            fileName = Uploads.name(chosen);
            sheet = read;
        } finally {
            chosen.delete();
        }
    }

    public void start(boolean onlyTry) {
        if (running == null) {
            dryRun = onlyTry;
            result = null;
            progress = new Progress();
            ImportOptions options = new ImportOptions(
                    getKind(),
                    Input.blankToNull(form.text("authority")),
                    given(columns),
                    given(defaults),
                    form.isTicked("createUnits"),
                    onlyTry,
                    form.isTicked("skipProblems"));
            Caller importer = caller.get();
            running = background.start(() -> imports.run(importer, Objects.requireNonNull(sheet), options, progress));
        }
    }

    @FormAction
    public void poll() throws InterruptedException {
        Future<ImportResult> job = running;
        if (job != null && job.isDone()) {
            running = null;
            try {
                result = job.get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
            }
        }
    }

    /** The first value of the column that fills the field, so that a wrong choice is plain to see. */
    public String example(String field) {
        Sheet read = Objects.requireNonNull(sheet);
        String heading = Objects.toString(columns.get(field), "");
        int column = heading.isEmpty() ? -1 : read.header().indexOf(heading);
        return column < 0
                ? ""
                : read.lines().stream()
                        .filter(line -> line.cells().size() > column)
                        .map(line -> line.cells().get(column))
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .map(cell -> Input.shortened(cell, 60))
                        .orElse("");
    }

    public ImportKind getKind() {
        return Input.choice("kind", form.text("kind"), ImportKind.class);
    }

    public List<Remark> getProblems() {
        return result == null
                ? List.of()
                : result.problems().stream().limit(SHOWN_PROBLEMS).toList();
    }

    public Form getForm() {
        return form;
    }

    public Map<String, @Nullable String> getColumns() {
        return columns;
    }

    public Map<String, @Nullable String> getDefaults() {
        return defaults;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public String getFileName() {
        return fileName;
    }

    public @Nullable Sheet getSheet() {
        return sheet;
    }

    public boolean isRunning() {
        return running != null;
    }

    public boolean isDryRun() {
        return dryRun;
    }

    public int getPercent() {
        return progress.percent();
    }

    public @Nullable ImportResult getResult() {
        return result;
    }

    /** Faces stores an empty field as null. */
    private Map<String, String> given(Map<String, @Nullable String> typed) {
        return getKind().fields().stream()
                .collect(Collectors.toMap(field -> field, field -> Objects.toString(typed.get(field), "")));
    }
}
