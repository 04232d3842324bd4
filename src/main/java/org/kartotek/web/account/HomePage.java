package org.kartotek.web.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kartotek.access.Party;
import org.kartotek.common.Messages;
import org.kartotek.http.CurrentCaller;
import org.kartotek.inbox.DeadlineService;
import org.kartotek.inbox.InboxService;
import org.kartotek.records.model.RecordEvent;
import org.kartotek.review.RecordLabel;
import org.kartotek.web.list.ListPosition;
import org.kartotek.web.page.Navigation;

@Named
@RequestScoped
public class HomePage {
    private static final int DEADLINES = 10;

    @Inject
    private InboxService inbox;

    @Inject
    private DeadlineService deadlines;

    @Inject
    private CurrentCaller caller;

    private ListPosition position;
    private List<InboxService.Item> items = List.of();
    private List<DeadlineService.Deadline> due = List.of();
    private List<RecordLabel> recent = List.of();

    @PostConstruct
    void load() {
        position = new ListPosition("/home", isUnreadOnly() ? Map.of("unread", "true") : Map.of());
        items = position.show(paging -> inbox.list(caller.get(), isUnreadOnly(), paging));
        due = deadlines.list(caller.get(), DEADLINES);
        recent = inbox.recentlyViewed(caller.get());
    }

    public String describe(InboxService.Item item) {
        String key = item.kind() == RecordEvent.Kind.SHARED
                ? "message." + Objects.requireNonNull(item.channel()).key()
                : "inbox." + item.kind().key();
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

    public List<DeadlineService.Deadline> getDue() {
        return due;
    }

    public List<RecordLabel> getRecent() {
        return recent;
    }

    public boolean isUnreadOnly() {
        return "true".equals(Navigation.parameter("unread"));
    }
}
