package org.kartotek.letters;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kartotek.access.Right;
import org.kartotek.audit.Action;
import org.kartotek.audit.ReadLog;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.input.Precondition;
import org.kartotek.documents.DocumentService;
import org.kartotek.letters.rendering.WordTemplates;
import org.kartotek.letters.templates.StoredTemplate;
import org.kartotek.letters.templates.TemplateFields;
import org.kartotek.letters.templates.TemplateRepository;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.Body;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.RecordWriter;
import org.kartotek.records.storage.StoredRecord;
import org.kartotek.store.DocumentFiles;

/** Fills in a template for a record. A standard text is added to the record document, and a Word template becomes an attachment. */
@Stateless
public class TemplateUseService {

    /** A Word template with the values for one record. */
    public record WordFile(String name, Path template, Map<String, String> values) {}

    @Resource
    private SessionContext context;

    @Inject
    private AccessGuard guard;

    @Inject
    private TemplateRepository templates;

    @Inject
    private LetterComposer composer;

    @Inject
    private RecordWriter writer;

    @Inject
    private DocumentService documents;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private WordTemplates wordTemplates;

    @Inject
    private ReadLog reads;

    /** Those of the record's unit and the units above it. */
    @Reads
    public List<TemplateView> list(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        return views(viewer, guard.requireRecord(viewer, id, Right.READ).facts().unit());
    }

    /** Returns the names of the template's fields that had no value. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public List<String> use(Caller caller, RecordId id, TemplateChoice choice, Precondition precondition)
            throws IOException {
        TemplateUseService inTransaction = context.getBusinessObject(TemplateUseService.class);
        WordFile word =
                inTransaction.findWordFile(caller, id, choice, precondition).orElse(null);
        if (word == null) {
            return inTransaction.addText(caller, id, choice, precondition);
        }
        try (DocumentFiles.Staged filled =
                documentFiles.stageFile(result -> wordTemplates.fill(word.template(), word.values(), result))) {
            documents.add(caller, id, word.name(), filled);
        }
        return withoutValue(wordTemplates.fields(word.template()).orElse(List.of()), word.values());
    }

    /** This and {@link #addText} are public only so that {@link #use} can call them through the container. */
    @Reads
    public Optional<WordFile> findWordFile(
            Caller caller, RecordId id, TemplateChoice choice, Precondition precondition) {
        reads.countRefusalAsChange();
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireEditableDocuments(viewer, id);
        precondition.check(loaded.record().version());
        StoredTemplate template = require(viewer, loaded.facts().unit(), choice);
        String sha256 = template.sha256();
        if (sha256 == null) {
            return Optional.empty();
        }
        Letter letter = composer.compose(viewer.organisation(), loaded);
        return Optional.of(new WordFile(
                letter.fileName(".docx"), documentFiles.path(sha256), letter.valuesFor(letter.recipients())));
    }

    @Writes
    public List<String> addText(Caller caller, RecordId id, TemplateChoice choice, Precondition precondition) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord loaded = guard.requireEditableDocuments(viewer, id);
        precondition.check(loaded.record().version());
        StoredRecord record = loaded.record();
        String text = require(viewer, loaded.facts().unit(), choice)
                .view(viewer.organisation())
                .text();
        Letter letter = composer.compose(viewer.organisation(), loaded);
        Map<String, String> values = letter.valuesFor(letter.recipients());
        Body after = joined(letter.body(), Body.plain(TemplateFields.fill(text, values)));
        writer.revise(
                viewer.username(),
                Action.RECORD_EDITED,
                loaded,
                record.metadata(),
                record.access(),
                writer.replaceBody(record.id(), letter.body(), after));
        return withoutValue(TemplateFields.in(text), values);
    }

    private List<TemplateView> views(Viewer viewer, String unit) {
        return templates.usableIn(viewer.organisation(), unit).stream()
                .map(template -> template.view(viewer.organisation()))
                .toList();
    }

    private StoredTemplate require(Viewer viewer, String unit, TemplateChoice choice) {
        choice.refuseUnknownFields();
        return templates.requireUsable(
                viewer.organisation(), unit, choice.template().required());
    }

    private static Body joined(Body first, Body second) {
        if (first.text().isBlank()) {
            return second;
        }
        return first.rich()
                ? Body.ofHtml(first.editableHtml() + "<p><br></p>" + second.html())
                : Body.plain(first.content().stripTrailing() + "\n\n" + second.content());
    }

    private static List<String> withoutValue(List<String> fields, Map<String, String> values) {
        return fields.stream()
                .filter(field -> values.getOrDefault(field, "").isEmpty())
                .toList();
    }
}
