package org.kartotek.letters;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.kartotek.access.Level;
import org.kartotek.access.Right;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Command;
import org.kartotek.common.input.Precondition;
import org.kartotek.letters.templates.TemplateRepository;
import org.kartotek.letters.templates.TemplateView;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.RecordService;
import org.kartotek.records.RecordSummary;
import org.kartotek.records.RecordView;
import org.kartotek.records.Viewer;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;
import org.kartotek.records.model.CaseId;
import org.kartotek.records.model.Holder;
import org.kartotek.records.model.RecordAccess;
import org.kartotek.records.model.RecordChange;
import org.kartotek.records.model.RecordId;
import org.kartotek.records.model.RecordMetadata;
import org.kartotek.records.model.RecordType;
import org.kartotek.records.storage.LoadedRecord;
import org.kartotek.records.storage.StoredCase;
import org.kartotek.store.Sql;

/** Makes the outbound record that answers an inbound one. */
@Stateless
public class ReplyService {

    /** A reply, with the names of its template's fields that had no value. */
    public record Reply(RecordView record, List<String> emptyFields) {}

    /** Who would get a reply, and the templates that it could begin from. */
    public record Options(RecordSummary original, List<Correspondent> recipients, List<TemplateView> templates) {}

    private static final Pattern NO_REPLY = Pattern.compile("(?i)(no|do[-_.]?not)[-_.]?reply|svar[-_.]?ikke");

    @Resource
    private SessionContext context;

    @Inject
    private AccessGuard guard;

    @Inject
    private RecordService records;

    @Inject
    private TemplateRepository templates;

    @Inject
    private TemplateUseService templateUse;

    @Inject
    private Sql sql;

    @Reads
    public Options options(Caller caller, RecordId id) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord original = guard.requireRecord(viewer, id, Right.READ);
        return new Options(
                RecordSummary.of(original, viewer),
                recipients(original),
                templates.usableIn(viewer.organisation(), unitOfReply(viewer, original)).stream()
                        .map(template -> template.view(viewer.organisation()))
                        .toList());
    }

    /** A Word template is filled in outside the write, so the template comes as a second change. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public Reply reply(Caller caller, RecordId id, TemplateChoice choice) throws IOException {
        RecordView created = context.getBusinessObject(ReplyService.class).create(caller, id, choice);
        if (!choice.template().hasValue()) {
            return new Reply(created, List.of());
        }
        RecordId replyId = RecordId.of(created.summary().id());
        List<String> emptyFields = templateUse.use(caller, replyId, choice, Precondition.ANYTHING);
        return new Reply(records.get(caller, replyId), emptyFields);
    }

    /** The reply without its template. It has the original's gates, and gives no colleague a right that they lack on the original. */
    @Writes
    public RecordView create(Caller caller, RecordId id, TemplateChoice choice) {
        Viewer viewer = guard.viewer(caller);
        LoadedRecord original = guard.requireRecord(viewer, id, Right.READ);
        RecordAccess access = original.record().access();
        RecordMetadata metadata = original.record().metadata();
        String unit = unitOfReply(viewer, original);
        choice.refuseUnknownFields();
        if (choice.template().hasValue()) {
            templates.requireUsable(
                    viewer.organisation(), unit, choice.template().required());
        }
        if (metadata.type() != RecordType.INBOUND) {
            throw Refusal.conflict("not_inbound");
        }
        RecordChange fields = Command.empty(RecordChange.class)
                .with(RecordChange::title, title(metadata.title()))
                .with(RecordChange::type, RecordType.OUTBOUND)
                .with(RecordChange::unit, unit)
                .with(RecordChange::level, unit.equals(access.unit()) ? access.level() : Level.INVOLVED)
                .with(RecordChange::restriction, access.restriction().parties())
                .with(RecordChange::correspondents, NewCorrespondent.of(recipients(original)));
        StoredCase onCase = original.caseSeenBy(viewer.person()).orElse(null);

        RecordView created = records.create(
                caller,
                onCase == null
                        ? fields
                        : fields.with(RecordChange::onCase, CaseId.of(onCase.id()))
                                .with(RecordChange::inheritCaseRestriction, access.inherits()));
        sql.update(
                "INSERT INTO record_reply VALUES (?, ?)",
                List.of(created.summary().id(), original.id()));
        return created;
    }

    private static String unitOfReply(Viewer viewer, LoadedRecord original) {
        String unit = original.facts().unit();
        return viewer.user().units().contains(unit)
                ? unit
                : Holder.of(viewer.user()).unit();
    }

    /** An address that says it takes no answers is left out, unless there is no other sender. */
    private static List<Correspondent> recipients(LoadedRecord original) {
        List<Correspondent> senders =
                Correspondents.inRole(original.record().metadata().correspondents(), CorrespondentRole.SENDER).stream()
                        .map(sender -> sender.as(CorrespondentRole.RECIPIENT))
                        .toList();
        List<Correspondent> reading = senders.stream()
                .filter(sender -> !NO_REPLY.matcher(sender.email()).lookingAt())
                .toList();
        return reading.isEmpty() ? senders : reading;
    }

    private static String title(String original) {
        boolean isReply = original.matches("(?is)(re|sv|aw):.*");
        String title = isReply ? original : Messages.text("reply.title", original);
        return title.length() <= Limits.TITLE ? title : original;
    }
}
