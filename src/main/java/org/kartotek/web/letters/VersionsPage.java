package org.kartotek.web.letters;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.VersionNumber;
import org.kartotek.http.CurrentCaller;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.model.RecordId;
import org.kartotek.versions.TextVersionService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** The versions of a record document, and one of them compared with an earlier one. */
@Named
@ViewScoped
public class VersionsPage implements Serializable {

    /** A version without its text. */
    public record Row(int number, NamedParty by, Instant at, boolean kept) {}

    @Inject
    private RecordService records;

    @Inject
    private TextVersionService versions;

    @Inject
    private CurrentCaller caller;

    private RecordSummary record;
    private ListPosition listing;
    private List<Row> rows = List.of();
    private TextVersionService.@Nullable Comparison comparison;
    private String problem = "";

    @ViewAction
    public void load() {
        RecordId id = new RecordId(Navigation.id());
        record = records.summary(caller.get(), id);
        listing = new ListPosition("/records/versions", Map.of("id", id.text()));
        rows = listing.show(paging -> versions.list(caller.get(), id, paging, false)).stream()
                .map(version -> new Row(version.number(), version.by(), version.at(), version.body() != null))
                .toList();
        if (!rows.isEmpty()) {
            String shown = Objects.toString(
                    Navigation.parameter("version"),
                    Integer.toString(rows.getFirst().number()));
            compare(id, new VersionNumber(shown), Navigation.parameter("with"));
        }
    }

    @FormAction
    public void restore() {
        int number = Objects.requireNonNull(comparison).to().number();
        versions.restore(
                caller.get(),
                RecordId.of(record.id()),
                VersionNumber.of(number),
                Precondition.version(record.version()));
        Navigation.redirectAfterSave("/records/view?id=" + record.id(), "textVersion.restored", number);
    }

    public boolean isRestorable() {
        return comparison != null && record.takesDocuments() && comparison.to().number() < listing.getTotal();
    }

    public TextVersionService.@Nullable Comparison getComparison() {
        return comparison;
    }

    public RecordSummary getRecord() {
        return record;
    }

    public ListPosition getListing() {
        return listing;
    }

    public List<Row> getRows() {
        return rows;
    }

    public String getProblem() {
        return problem;
    }

    /** If the earlier text was not kept, the later is shown by itself. */
    private void compare(RecordId id, VersionNumber shown, @Nullable String earlier) {
        try {
            comparison = versions.compare(
                    caller.get(), id, shown, earlier == null ? null : new VersionNumber(earlier), true);
        } catch (Refusal refusal) {
            problem = refusal.detail();
            if (!shown.text().equals(earlier)) {
                compare(id, shown, shown.text());
            }
        }
    }
}
