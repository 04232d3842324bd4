package org.kartotek.web.letters;

import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentId;
import org.kartotek.documents.DocumentService;
import org.kartotek.documents.DocumentView;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.model.RecordId;
import org.kartotek.sending.DispatchPlan;
import org.kartotek.sending.DispatchView;
import org.kartotek.sending.NewDispatch;
import org.kartotek.sending.SendingService;
import org.kartotek.sending.Via;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Form;
import org.kartotek.web.page.FormAction;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** Sends a record out in two steps: choose how and with which files, then check what will leave. */
@Named
@ViewScoped
public class SendPage implements Serializable {

    @Inject
    private RecordService records;

    @Inject
    private DocumentService documents;

    @Inject
    private SendingService sending;

    @Inject
    private CurrentCaller caller;

    private RecordSummary record;
    private List<DocumentView> attachments = List.of();
    private final Form form = new Form();
    private @Nullable DispatchPlan plan;

    @ViewAction
    public void load() {
        record = records.getForChanging(caller.get(), new RecordId(Navigation.id()))
                .summary();
        attachments = documents.list(caller.get(), id());
        List<Correspondent> addressees = record.metadata().addressees();
        boolean needsPost = addressees.stream().anyMatch(one -> one.email().isEmpty());
        form.with("via", needsPost ? Via.POST : Via.EMAIL)
                .with("documents", attachments.stream().map(DocumentView::id).toList());
    }

    @FormAction
    public void review() throws IOException {
        plan = null;
        form.with("confirmRestricted", false).with("confirmUnprintable", false);
        plan = sending.plan(caller.get(), id(), dispatch());
    }

    public void back() {
        plan = null;
    }

    @FormAction
    public void confirm() throws IOException {
        try {
            DispatchView sent = sending.send(
                    caller.get(),
                    id(),
                    dispatch(),
                    Precondition.version(Objects.requireNonNull(plan).version()));
            Navigation.redirectAfterSave(
                    "/records/view?id=" + record.id(),
                    "send.done." + sent.via().key(),
                    Correspondents.names(sent.addressees()));
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.STALE) {
                throw refusal;
            }
            review();
            Feedback.show(null, Messages.text("send.planChanged"));
        }
    }

    public List<SelectItem> getWays() {
        return Stream.of(Via.values())
                .map(via -> new SelectItem(via.key(), Messages.text("via." + via.key() + ".explained")))
                .toList();
    }

    public List<SelectItem> getFiles() {
        return attachments.stream()
                .map(file -> new SelectItem(Long.toString(file.id()), file.name()))
                .toList();
    }

    public @Nullable DispatchPlan getPlan() {
        return plan;
    }

    public RecordSummary getRecord() {
        return record;
    }

    public Form getForm() {
        return form;
    }

    /** With nothing ticked the form gives no list, which would mean every file. */
    private NewDispatch dispatch() {
        return form.all(NewDispatch.class)
                .with(
                        NewDispatch::documents,
                        form.list("documents").stream().map(DocumentId::new).toList());
    }

    private RecordId id() {
        return RecordId.of(record.id());
    }
}
