package org.kartotek.web.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.inbox.InboxService;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.review.RecordLabel;
import org.kartotek.tracking.WorkItem;
import org.kartotek.tracking.WorkList;
import org.kartotek.tracking.WorkService;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class HomePage {
    private static final int SHOWN_OF_EACH = 6;

    @Inject
    private InboxService inbox;

    @Inject
    private WorkService workService;

    @Inject
    private CurrentCaller caller;

    private ListPosition position;
    private List<InboxService.Item> items = List.of();
    private Map<WorkList, List<WorkItem>> work = Map.of();
    private List<RecordLabel> recent = List.of();

    @PostConstruct
    void load() {
        position = new ListPosition("/home", isUnreadOnly() ? Map.of("unread", "true") : Map.of());
        items = position.show(paging -> inbox.list(caller.get(), isUnreadOnly(), paging));
        work = workService.find(caller.get(), SHOWN_OF_EACH + 1);
        recent = inbox.recentlyViewed(caller.get());
    }

    public String describe(InboxService.Item item) {
        String key = item.kind() == RecordEvent.Kind.SHARED
                ? "message." + Objects.requireNonNull(item.channel()).key()
                : "inbox." + item.kind().key();
        Instant until = item.until();
        if (item.kind() == RecordEvent.Kind.ENDING) {
            return until == null ? Messages.text("inbox.ending.none") : Messages.text(key, Messages.end(until));
        }
        return Messages.text(
                key,
                item.by().name(),
                item.to().party().equals(Party.user(caller.get().username()))
                        ? Messages.text("inbox.you")
                        : item.to().name());
    }

    public ListPosition getListing() {
        return position;
    }

    public List<InboxService.Item> getItems() {
        return items;
    }

    public List<WorkList> getWorkLists() {
        return List.of(WorkList.values());
    }

    public List<WorkItem> firstOf(WorkList list) {
        return work.getOrDefault(list, List.of()).stream().limit(SHOWN_OF_EACH).toList();
    }

    public boolean hasMore(WorkList list) {
        return work.getOrDefault(list, List.of()).size() > SHOWN_OF_EACH;
    }

    public List<RecordLabel> getRecent() {
        return recent;
    }

    public boolean isUnreadOnly() {
        return "true".equals(Navigation.parameter("unread"));
    }
}
