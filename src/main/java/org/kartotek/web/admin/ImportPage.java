package org.kartotek.web.admin;

import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.common.Audience;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.exchange.CsvExport;
import org.kartotek.exchange.FileOptions;
import org.kartotek.exchange.ImportKind;
import org.kartotek.exchange.ImportOptions;
import org.kartotek.exchange.ImportService;
import org.kartotek.exchange.Mapping;
import org.kartotek.exchange.MappingService;
import org.kartotek.exchange.Parcel;
import org.kartotek.exchange.Tabular;
import org.kartotek.exchange.sheets.DateColumn;
import org.kartotek.exchange.sheets.Remark;
import org.kartotek.exchange.sheets.Sheet;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Downloads;
import org.kartotek.review.Preview;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.Uploads;

/** Upload, map, try, import. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    private static final int SHOWN_ROWS = 5;
    private static final int SHOWN_LENGTH = 60;

    @Inject
    private ImportJob job;

    @Inject
    private ImportService imports;

    @Inject
    private MappingService mappings;

    @Inject
    private CurrentCaller caller;

    private final Form form = new Form().with("kind", ImportKind.RECORDS);
    private final Map<String, @Nullable String> columns = new HashMap<>();
    private final Map<String, @Nullable String> defaults = new HashMap<>();
    private @Nullable Part file;

    /** The job holds it, so that pages left open do not each keep a file in memory. */
    private WeakReference<@Nullable Parcel> parcel = new WeakReference<>(null);

    private boolean remembered;
    private String dateQuestion = "";
    private String seenEffects = "";

    @FormAction
    public void upload() throws IOException {
        Part chosen = file;
        file = null;
        if (chosen == null || Uploads.name(chosen).isEmpty()) {
            throw Input.missing("file");
        }
        try (InputStream content = chosen.getInputStream()) {
            Parcel read = imports.read(
                    caller.get(),
                    content,
                    new FileOptions(
                            Input.choice("kind", form.text("kind"), ImportKind.class),
                            optional("encoding"),
                            optional("sheet"),
                            optional("journal"),
                            Map.of()));
            job.hold(read, Uploads.name(chosen));
            parcel = new WeakReference<>(read);
            columns.clear();
            columns.putAll(Mapping.suggest(read));
            mappings.recall(caller.get(), read).ifPresent(earlier -> {
                remembered = true;
                columns.putAll(earlier.columns());
                defaults.putAll(earlier.defaults());
            });
        } finally {
            chosen.delete();
        }
    }

    @FormAction
    public void start(boolean onlyTry) {
        start(onlyTry, "");
    }

    @FormAction
    public void confirm() {
        start(false, seenEffects);
    }

    @FormAction
    public void answer(String dateOrder) {
        form.with("dateOrder", dateOrder);
        start(job.isDryRun(), "");
    }

    @FormAction
    public void poll() throws InterruptedException {
        try {
            job.collect();
        } catch (Refusal refusal) {
            if (!refusal.code().equals("ambiguous_date") || getParcel() == null) {
                throw refusal;
            }
            dateQuestion = refusal.detail();
        }
        seenEffects = Optional.ofNullable(job.getOutcome())
                .map(ImportJob.Outcome::effects)
                .map(Preview.Summary::fingerprint)
                .orElse("");
    }

    @FormAction
    public void downloadProblems() throws IOException {
        Tabular rows = job.problemRows();
        HttpServletResponse response = Navigation.response();
        response.setContentType("text/csv; charset=UTF-8");
        Downloads.headers("kartotek-problems.csv").forEach(response::setHeader);
        CsvExport.write(rows, Audience.current().isDanish() ? ';' : ',', response.getOutputStream());
        FacesContext.getCurrentInstance().responseComplete();
    }

    /** The first value of the column that fills the field, so that a wrong choice is plain to see. */
    public String example(String field) {
        Sheet sheet = held().sheet();
        int column = sheet.labels().indexOf(Objects.toString(columns.get(field), ""));
        return column < 0
                ? ""
                : sheet.lines().stream()
                        .map(line -> line.cell(column))
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .map(cell -> Input.shortened(cell, SHOWN_LENGTH))
                        .orElse("");
    }

    public List<Sheet.Line> getFirstRows() {
        Sheet sheet = held().sheet();
        return sheet.lines().stream()
                .limit(SHOWN_ROWS)
                .map(line -> new Sheet.Line(
                        line.number(),
                        IntStream.range(
                                        0,
                                        Math.max(
                                                line.cells().size(),
                                                sheet.header().size()))
                                .mapToObj(column -> Input.shortened(line.cell(column), SHOWN_LENGTH))
                                .toList()))
                .toList();
    }

    public List<Remark> getWarnings() {
        return Mapping.warnings(held(), given(columns));
    }

    public List<SelectItem> getDateOrders() {
        return Choices.of(List.of(DateColumn.Order.values()));
    }

    /** Null before a file is chosen, and after another page has taken its place. */
    public @Nullable Parcel getParcel() {
        Parcel own = parcel.get();
        return job.holds(own) ? own : null;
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

    public boolean isRemembered() {
        return remembered;
    }

    public String getDateQuestion() {
        return dateQuestion;
    }

    private void start(boolean onlyTry, String effects) {
        dateQuestion = "";
        job.start(
                caller.get(),
                held(),
                new ImportOptions(
                        optional("authority"),
                        given(columns),
                        given(defaults),
                        Keyed.find(DateColumn.Order.class, form.text("dateOrder"))
                                .orElse(null),
                        form.isTicked("createUnits"),
                        onlyTry,
                        form.isTicked("skipProblems")),
                effects);
    }

    private Parcel held() {
        return Optional.ofNullable(getParcel()).orElseThrow(() -> Refusal.conflict("import_replaced"));
    }

    private @Nullable String optional(String field) {
        return Input.blankToNull(form.text(field));
    }

    /** Faces stores an empty field as null. */
    private Map<String, String> given(Map<String, @Nullable String> typed) {
        return held().fields().stream()
                .collect(Collectors.toMap(field -> field, field -> Objects.toString(typed.get(field), "")));
    }
}
