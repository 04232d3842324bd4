package org.kartotek.letters.templates;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Party;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.input.Input;
import org.kartotek.common.input.Precondition;
import org.kartotek.common.input.Value;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.Unit;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.store.DocumentFiles;

/** Lets administrators keep their authority's templates. Files come through {@link TemplateFileService}. */
@Stateless
public class TemplateService {

    /** A file that has been checked for a template of that kind. */
    public record CheckedFile(TemplateKind kind, String name, DocumentFiles.Staged bytes) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            bytes.close();
        }
    }

    public record Download(String name, Path file) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private TemplateRepository templates;

    @Inject
    private DocumentFiles documentFiles;

    @Inject
    private ChangeLog log;

    @Reads
    public List<TemplateView> list(Caller caller) {
        Viewer viewer = administrator(caller);
        return templates.all().stream()
                .filter(template -> viewer.user().reaches(template.authority))
                .map(template -> template.view(viewer.organisation()))
                .toList();
    }

    @Reads
    public TemplateView get(Caller caller, TemplateId id) {
        Viewer viewer = administrator(caller);
        return require(viewer, id).view(viewer.organisation());
    }

    @Reads
    public Download download(Caller caller, TemplateId id) {
        StoredTemplate template = require(administrator(caller), id);
        if (template.sha256 == null) {
            throw Refusal.notFound("templateFile");
        }
        return new Download(Objects.requireNonNull(template.fileName), documentFiles.path(template.sha256));
    }

    @Writes
    public TemplateView create(Caller caller, TemplateChange change, @Nullable CheckedFile file) {
        Viewer viewer = administrator(caller);
        change.refuseUnknownFields();
        StoredTemplate template = new StoredTemplate();
        template.kind = change.kind().required();
        change.allowOnly(change.fieldsOf(template.kind));
        apply(viewer, change, template);
        template.id = log.change().nextNumber("template");
        entities.persist(template);
        return save(viewer, template, file);
    }

    /** Without a file, the template keeps the one that it has. */
    @Writes
    public TemplateView change(
            Caller caller,
            TemplateId id,
            TemplateChange change,
            @Nullable CheckedFile file,
            Precondition precondition) {
        Viewer viewer = administrator(caller);
        StoredTemplate template = require(viewer, id);
        precondition.check(Long.toString(template.revision));
        change.allowOnly(change.fieldsOf(template.kind).stream()
                .filter(field -> !field.equals(change.kind()))
                .toList());
        apply(viewer, change, template);
        return save(viewer, template, file);
    }

    @Writes
    public TemplateView removeFile(Caller caller, TemplateId id, Precondition precondition) {
        Viewer viewer = administrator(caller);
        StoredTemplate template = require(viewer, id);
        precondition.check(Long.toString(template.revision));
        template.fileName = null;
        template.sha256 = null;
        return save(viewer, template, null);
    }

    /** Letters that were made from it stay as they are. */
    @Writes
    public void remove(Caller caller, TemplateId id, Precondition precondition) {
        Viewer viewer = administrator(caller);
        StoredTemplate template = require(viewer, id);
        precondition.check(Long.toString(template.revision));
        logChange(viewer, Action.TEMPLATE_REMOVED, template);
        entities.remove(template);
    }

    private void apply(Viewer viewer, TemplateChange change, StoredTemplate template) {
        List<StoredTemplate> others = templates.all().stream()
                .filter(other -> other.id != template.id)
                .toList();
        FieldErrors errors = new FieldErrors();
        BiFunction<Value<String>, String, String> withFields = (field, current) ->
                errors.value(() -> TemplateFields.checked(field.name(), field.orElse(current)), current);
        template.name = errors.requiredText(change.name(), template.name);
        errors.run(() -> setUnit(viewer, change, template));
        if (template.kind == TemplateKind.TEXT) {
            String text = errors.requiredText(change.text(), template.content);
            template.content = errors.value(() -> TemplateFields.checked("text", text), text);
        }
        template.heading = withFields.apply(change.heading(), template.heading);
        template.returnAddress = withFields.apply(change.returnAddress(), template.returnAddress);
        template.details = withFields.apply(change.details(), template.details);
        template.footer = withFields.apply(change.footer(), template.footer);
        template.windowOnRight = errors.orElse(change.windowOnRight(), template.windowOnRight);
        if (change.replyTo().isGiven()) {
            template.replyTo = errors.value(() -> NewCorrespondent.checkEmail(change.replyTo()), "");
        }
        errors.finish();
        for (StoredTemplate other : others) {
            if (template.kind == TemplateKind.LETTERHEAD
                    && other.kind == template.kind
                    && other.unit.equals(template.unit)) {
                throw Refusal.conflict(
                                "letterhead_exists",
                                viewer.organisation().name(Party.unit(other.unit)),
                                Input.quoted(other.name))
                        .atField("unit");
            }
        }
    }

    private static void setUnit(Viewer viewer, TemplateChange change, StoredTemplate template) {
        if (change.unit().isGiven() || template.unit.isEmpty()) {
            String key = change.unit().required();
            Unit unit = viewer.organisation()
                    .unit(key)
                    .filter(found -> viewer.user().reaches(found.authority()))
                    .orElseThrow(() -> Input.unknownParty("unit", key));
            template.unit = unit.key();
            template.authority = unit.authority();
        }
    }

    private TemplateView save(Viewer viewer, StoredTemplate template, @Nullable CheckedFile file) {
        if (file != null) {
            if (file.kind() != template.kind) {
                throw Refusal.invalid("file", "unreadable_file.noFile");
            }
            template.fileName = file.name();
            template.sha256 = file.bytes().sha256();
            documentFiles.store(file.bytes());
        }
        template.revision++;
        logChange(viewer, Action.TEMPLATE_SAVED, template);
        return template.view(viewer.organisation());
    }

    private void logChange(Viewer viewer, Action action, StoredTemplate template) {
        log.change()
                .log(
                        viewer.username(),
                        action,
                        LogTarget.party(template.authority, Party.unit(template.unit)),
                        new Differences().set("template", template.name).set("templateKind", template.kind));
    }

    private Viewer administrator(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        viewer.user().require(Role.ADMINISTRATOR);
        return viewer;
    }

    private StoredTemplate require(Viewer viewer, TemplateId id) {
        StoredTemplate template =
                entities.find(StoredTemplate.class, id.number().orElse(0));
        if (template == null || !viewer.user().reaches(template.authority)) {
            throw Refusal.notFound("template");
        }
        return template;
    }
}
