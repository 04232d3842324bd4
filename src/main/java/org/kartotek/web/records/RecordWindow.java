package org.kartotek.web.records;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.common.Edit;
import org.kartotek.common.Expected;
import org.kartotek.common.Input;
import org.kartotek.common.Refusal;
import org.kartotek.http.CurrentCaller;
import org.kartotek.records.Body;
import org.kartotek.records.DocumentService;
import org.kartotek.records.DocumentView;
import org.kartotek.records.HistoryService;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.ShareService;
import org.kartotek.records.ShareView;
import org.kartotek.records.UploadService;
import org.kartotek.web.page.Feedback;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.Uploads;
import org.kartotek.web.page.ViewAction;

/** Shows a record. Each action ends by loading the page anew, so nothing is shown that was not just checked. */
@Named
@ViewScoped
public class RecordWindow implements Serializable {
    @Inject
    private RecordService records;

    @Inject
    private ShareService shareService;

    @Inject
    private DocumentService documentService;

    @Inject
    private UploadService uploads;

    @Inject
    private HistoryService historyService;

    @Inject
    private CurrentCaller caller;

    private RecordView view;
    private List<ShareView> shares = List.of();
    private List<DocumentView> documents = List.of();
    private List<HistoryService.Event> history = List.of();
    private final Map<Long, String> rights = new HashMap<>();
    private @Nullable List<Part> files;

    @ViewAction
    public void load() {
        String id = Navigation.id();
        view = records.get(caller.get(), id);
        shares = shareService.list(caller.get(), id);
        documents = documentService.list(caller.get(), id);
        history = historyService.of(caller.get(), id);
        shares.forEach(share -> rights.put(share.id(), share.right().key()));
    }

    public void changeRight(ShareView share) {
        act(
                () -> shareService.changeRight(
                        caller.get(),
                        id(),
                        Long.toString(share.id()),
                        new Edit().set("right", rights.get(share.id())),
                        Expected.version(share.version())),
                "share.rightChanged",
                share.party().name());
    }

    public void remove(DocumentView document) {
        act(
                () -> documentService.remove(caller.get(), Long.toString(document.id())),
                "document.removed",
                document.name());
    }

    public void upload() {
        List<Part> chosen = files == null
                ? List.of()
                : files.stream()
                        .filter(file -> !Objects.toString(file.getSubmittedFileName(), "")
                                .isEmpty())
                        .toList();
        files = null;
        act(
                () -> {
                    if (chosen.isEmpty()) {
                        throw Input.missing("file");
                    }
                    chosen.forEach(this::store);
                },
                "document.added",
                chosen.stream().map(Uploads::name).collect(Collectors.joining(", ")));
    }

    public RecordSummary getRecord() {
        return view.summary();
    }

    public Body getBody() {
        return view.body();
    }

    public boolean isDocumentWriter() {
        return view.summary().myRight().atLeast(Right.WRITE_DOCUMENTS);
    }

    public boolean isFullWriter() {
        return view.summary().myRight().atLeast(Right.FULL_WRITE);
    }

    public List<ShareView> getMessages() {
        return shares.stream()
                .filter(share -> !share.channel().isMetadata())
                .toList()
                .reversed();
    }

    public List<ShareView> holders(String channel) {
        return shares.stream()
                .filter(share -> share.channel().key().equals(channel) && !share.withdrawn())
                .toList();
    }

    public Map<Long, String> getRights() {
        return rights;
    }

    public List<DocumentView> getDocuments() {
        return documents;
    }

    public List<HistoryService.Event> getHistory() {
        return history;
    }

    public @Nullable List<Part> getFiles() {
        return files;
    }

    public void setFiles(@Nullable List<Part> files) {
        this.files = files;
    }

    String id() {
        return view.summary().number();
    }

    private void store(Part file) {
        try (InputStream content = file.getInputStream()) {
            uploads.upload(caller.get(), id(), Uploads.name(file), content);
            file.delete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void act(Runnable action, String messageKey, String subject) {
        try {
            action.run();
        } catch (Refusal refusal) {
            Feedback.carry(new Feedback.Banner(refusal.detail(), true));
            Navigation.go(address(id()));
            return;
        }
        if (records.canRead(caller.get(), id())) {
            Navigation.done(address(id()), messageKey, subject);
        } else {
            Navigation.done("/records/list", "record.gaveUpAccess", id());
        }
    }

    static String address(String id) {
        return "/records/view?id=" + id;
    }
}
