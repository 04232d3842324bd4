package org.kartotek.web.imports;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.UserLocale;
import org.kartotek.common.input.Input;
import org.kartotek.exports.CsvExport;
import org.kartotek.exports.ExportTable;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Downloads;
import org.kartotek.imports.file.FileOptions;
import org.kartotek.imports.file.ImportKind;
import org.kartotek.imports.mapping.FieldValues;
import org.kartotek.imports.sheets.DateColumn;
import org.kartotek.web.page.Choices;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.Uploads;
import org.primefaces.PrimeFaces;

/** The page on which a file is uploaded, mapped, tried and imported. With no file in its address it takes a new one, and shows any import that is running. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
    @Inject
    private ImportJobs jobs;

    @Inject
    private CurrentCaller caller;

    private final Form upload = new Form().with("kind", ImportKind.RECORDS);
    private @Nullable Part file;
    private @Nullable ImportJob job;
    private boolean choosingFile;
    private boolean jobNotFound;
    private String dateQuestion = "";
    private String shownConsequences = "";

    @PostConstruct
    void findJob() {
        String id = Navigation.id();
        job = jobs.newestFirst().stream()
                .filter(found -> id.isEmpty() ? found.isRunning() : found.id().equals(id))
                .findFirst()
                .orElse(null);
        jobNotFound = !id.isEmpty() && job == null;
        choosingFile = id.isEmpty() || jobNotFound;
        noteConsequences();
    }

    @FormAction
    public void upload() throws IOException {
        Part chosen = file;
        file = null;
        if (chosen == null || Uploads.fileName(chosen).isEmpty()) {
            throw Input.missing("file");
        }
        try {
            FileOptions options = new FileOptions(
                    Input.choice("kind", upload.text("kind"), ImportKind.class),
                    Input.blankToNull(upload.text("encoding")),
                    Input.blankToNull(upload.text("sheet")),
                    Input.blankToNull(upload.text("journal")),
                    upload.isTicked("noHeader"),
                    Map.of());
            Navigation.redirect(jobs.upload(caller.get(), chosen, options).getAddress());
        } finally {
            chosen.delete();
        }
    }

    @FormAction
    public void start(boolean dryRun) {
        start(dryRun, "");
    }

    @FormAction
    public void confirm() {
        start(false, shownConsequences);
    }

    @FormAction
    public void answer(String dateOrder) {
        getForm().with("dateOrder", dateOrder);
        start(current().isDryRun(), "");
    }

    @FormAction
    public void poll() throws InterruptedException {
        try {
            current().collect();
        } catch (Refusal refusal) {
            if (!refusal.code().equals("ambiguous_date") || choosingFile) {
                throw refusal;
            }
            dateQuestion = refusal.detail();
        } finally {
            if (!current().isRunning()) {
                PrimeFaces.current().ajax().update("form");
            }
        }
        noteConsequences();
    }

    @FormAction
    public void cancel() {
        current().cancel();
    }

    @FormAction
    public void close() {
        current().closeIfIdle();
        Navigation.redirect("/admin/import");
    }

    @FormAction
    public void downloadProblems() throws IOException {
        ExportTable rows = current().problemRows();
        HttpServletResponse response = Navigation.response();
        response.setContentType("text/csv; charset=UTF-8");
        Downloads.headers("kartotek-problems.csv").forEach(response::setHeader);
        CsvExport.write(rows, UserLocale.current().isDanish() ? ';' : ',', response.getOutputStream());
        FacesContext.getCurrentInstance().responseComplete();
    }

    /** The first value of the column that fills the field, so that a wrong choice is plain to see. */
    public String example(String field) {
        String column = Objects.toString(current().getChoices().getColumns().get(field), "");
        return current().getFile().examples().getOrDefault(column, "");
    }

    /** The field's choices. A field whose value is typed has none. */
    public List<SelectItem> values(String field) {
        return Choices.of(FieldValues.choices(field));
    }

    public List<SelectItem> getDateOrders() {
        return Choices.of(List.of(DateColumn.Order.values()));
    }

    public List<ImportJob> getOpenFiles() {
        return jobs.newestFirst().stream().filter(ImportJob::isOpen).toList();
    }

    /** Faces fails if it looks for a file in a post that is not multipart. Without the field, the file is missing. */
    public boolean isFileFieldUsable() {
        String type =
                Objects.toString(Navigation.request().getContentType(), "").toLowerCase(Locale.ROOT);
        return type.startsWith("multipart/form-data")
                || !PhaseId.APPLY_REQUEST_VALUES.equals(
                        FacesContext.getCurrentInstance().getCurrentPhaseId());
    }

    public Form getForm() {
        return choosingFile ? upload : current().getChoices().form();
    }

    public @Nullable ImportJob getJob() {
        return job;
    }

    public boolean isChoosingFile() {
        return choosingFile;
    }

    /** Whether the address names a file that the session no longer has. */
    public boolean isJobNotFound() {
        return jobNotFound;
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public String getDateQuestion() {
        return dateQuestion;
    }

    private void start(boolean dryRun, String confirmedConsequences) {
        dateQuestion = "";
        jobs.start(caller.get(), current(), dryRun, confirmedConsequences);
    }

    private void noteConsequences() {
        ImportOutcome outcome = job == null ? null : job.getOutcome();
        shownConsequences = outcome == null ? "" : ImportOutcome.consequences(outcome.result(), outcome.effects());
    }

    private ImportJob current() {
        return Optional.ofNullable(job).orElseThrow(() -> Refusal.conflict("import_replaced"));
    }
}
