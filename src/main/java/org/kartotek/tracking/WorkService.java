package org.kartotek.tracking;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Keyed;
import org.kartotek.approvals.ApprovalView;
import org.kartotek.approvals.PendingApprovals;
import org.kartotek.audit.Reads;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.common.paging.Paging;
import org.kartotek.inbox.OpenRequests;
import org.kartotek.organisation.NamedParty;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.Viewer;
import org.kartotek.search.Criteria;
import org.kartotek.search.SearchService;
import org.kartotek.sending.DispatchQueue;
import org.kartotek.sending.DispatchStatus;
import org.kartotek.store.Clock;

/** The caller's unfinished work. It is worked out from what they can read now, so an item goes when access does. */
@Stateless
public class WorkService {

    /** A mail that has not left comes first, and then the soonest deadline. */
    private static final Comparator<WorkItem> ORDER = Comparator.comparing(
                    (WorkItem item) -> item.kind() != WorkKind.MAIL_TO_DECIDE)
            .thenComparing(WorkItem::deadline, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(WorkItem::kind)
            .thenComparingLong(WorkItem::id);

    @Inject
    private AccessGuard guard;

    @Inject
    private PendingApprovals approvals;

    @Inject
    private OpenRequests requests;

    @Inject
    private DispatchQueue dispatches;

    @Inject
    private SearchService search;

    @Inject
    private Clock clock;

    /** Each list has at most {@code most} items. */
    @Reads
    public Map<WorkList, List<WorkItem>> find(Caller caller, int most) {
        Viewer viewer = guard.viewer(caller);
        List<WorkItem> forMe = new ArrayList<>();
        List<WorkItem> forOthers = new ArrayList<>();
        for (PendingApprovals.Pending pending : approvals.of(viewer)) {
            ApprovalView approval = pending.approval();
            if (approval.mayDecide()) {
                forMe.add(item(
                        WorkKind.APPROVAL_TO_DECIDE,
                        approval.recordId(),
                        pending.title(),
                        approval.by(),
                        approval.deadline()));
            } else {
                forOthers.add(item(
                        WorkKind.APPROVAL_ASKED,
                        approval.recordId(),
                        pending.title(),
                        approval.waitsFor().orElse(null),
                        approval.deadline()));
            }
        }
        for (DispatchQueue.Unfinished mail : dispatches.unfinished(viewer)) {
            DispatchStatus status = mail.dispatch().status();
            boolean isOnItsWay = status == DispatchStatus.QUEUED || status == DispatchStatus.SENDING;
            (isOnItsWay ? forOthers : forMe)
                    .add(item(
                            isOnItsWay ? WorkKind.MAIL_QUEUED : WorkKind.MAIL_TO_DECIDE,
                            mail.dispatch().recordId(),
                            mail.title(),
                            null,
                            null));
        }
        List<OpenRequests.OpenRequest> toAnswer = requests.madeTo(viewer, most);
        List<OpenRequests.OpenRequest> made = requests.madeBy(viewer, most);

        toAnswer.forEach(request -> forMe.add(item(
                WorkKind.REQUEST_TO_ANSWER, request.recordId(), request.title(), request.by(), request.deadline())));
        made.forEach(request -> forOthers.add(
                item(WorkKind.REQUEST_MADE, request.recordId(), request.title(), request.to(), request.deadline())));
        LocalDate today = clock.today();
        List<WorkItem> overdue = own(caller, "deadlineTo", today.minusDays(1), most);
        Stream.of(forMe, forOthers)
                .flatMap(List::stream)
                .filter(WorkItem::overdue)
                .forEach(overdue::add);
        return Map.of(
                WorkList.FOR_ME,
                first(forMe, most),
                WorkList.FOR_OTHERS,
                first(forOthers, most),
                WorkList.OVERDUE,
                first(overdue, most),
                WorkList.DEADLINES,
                first(own(caller, "deadlineFrom", today, most), most));
    }

    /** The whole of one list. */
    @Reads
    public List<WorkItem> list(Caller caller, String name) {
        WorkList list = Keyed.find(WorkList.class, name).orElseThrow(() -> Refusal.notFound("workList"));
        return Objects.requireNonNull(find(caller, Integer.MAX_VALUE).get(list));
    }

    /** The open records and cases for which the caller is responsible by name, on one side of a deadline. */
    private List<WorkItem> own(Caller caller, String filter, LocalDate day, int most) {
        Criteria criteria =
                new Criteria(Map.of("mine", "true", "status", "open", filter, day.toString(), "sort", "deadline"));
        List<WorkItem> items = new ArrayList<>();
        take(paging -> search.records(caller, criteria, paging), most)
                .forEach(record -> items.add(item(
                        WorkKind.RECORD,
                        record.id(),
                        record.metadata().title(),
                        null,
                        record.metadata().deadline())));
        take(paging -> search.cases(caller, criteria, paging), most)
                .map(SearchService.CaseHit::view)
                .forEach(view -> items.add(item(WorkKind.CASE, view.id(), view.title(), null, view.deadline())));
        return items;
    }

    private static <T> Stream<T> take(PagedSource<T> source, int most) {
        return source.batchesFrom(source.page(Paging.first(Math.min(most, Limits.PAGE_ROWS))))
                .flatMap(List::stream)
                .limit(most);
    }

    private WorkItem item(
            WorkKind kind, long id, String title, @Nullable NamedParty with, @Nullable LocalDate deadline) {
        return new WorkItem(kind, id, title, with, deadline, deadline != null && deadline.isBefore(clock.today()));
    }

    private static List<WorkItem> first(List<WorkItem> items, int most) {
        return items.stream().sorted(ORDER).limit(most).toList();
    }
}
