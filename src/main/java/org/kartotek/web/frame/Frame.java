package org.kartotek.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Limits;
import org.kartotek.common.Messages;
import org.kartotek.common.UserLocale;
import org.kartotek.http.CurrentCaller;
import org.kartotek.http.Sessions;
import org.kartotek.inbox.InboxService;
import org.kartotek.organisation.Role;
import org.kartotek.organisation.User;
import org.kartotek.organisation.editing.OrganisationService;
import org.kartotek.organisation.notices.NoticeService;
import org.kartotek.review.reach.ReviewerService;
import org.kartotek.store.InstallationSettings;
import org.kartotek.web.page.Navigation;
import org.kartotek.web.page.ViewAction;

/** The menu and banners around every page. The menu only hides entries; each page checks for itself. */
@Named
@RequestScoped
public class Frame {
    private static final int MOST_UNREAD_SHOWN = 99;

    @Inject
    private InboxService inbox;

    @Inject
    private OrganisationService organisation;

    @Inject
    private NoticeService notices;

    @Inject
    private CurrentCaller caller;

    @Inject
    private ReviewerService reviewers;

    private long unreadItems = -1;
    private ReviewerService.@Nullable Standing standing;
    private @Nullable List<NoticeService.NoticeView> openNotices;

    public User getUser() {
        return standing().user();
    }

    public String getUnitName() {
        String unit = getUser().primaryUnit();
        return unit == null
                ? Messages.text("user.noUnit")
                : organisation.unit(caller.get(), unit).name();
    }

    public boolean isCaseWorker() {
        return getUser().authority() != null;
    }

    public boolean isAdministrator() {
        return getUser().has(Role.ADMINISTRATOR);
    }

    public boolean isAuditor() {
        return getUser().has(Role.AUDITOR);
    }

    /** An auditor, or the head of a unit. */
    public boolean isReviewer() {
        return standing().reviews();
    }

    public boolean isDemo() {
        return InstallationSettings.isDemo();
    }

    public String getFormToken() {
        return Sessions.formToken(Navigation.request()).orElse("");
    }

    public List<NoticeService.NoticeView> getNotices() {
        if (openNotices == null) {
            openNotices = notices.list(caller.get());
        }
        return openNotices;
    }

    public long getUnread() {
        if (unreadItems < 0) {
            unreadItems = inbox.countUnread(caller.get(), MOST_UNREAD_SHOWN + 1);
        }
        return unreadItems;
    }

    public String getUnreadText() {
        return getUnread() > MOST_UNREAD_SHOWN ? MOST_UNREAD_SHOWN + "+" : Long.toString(getUnread());
    }

    public long getDocumentLimit() {
        return Limits.DOCUMENT_BYTES;
    }

    public long getImportLimit() {
        return Limits.ARCHIVE_BYTES;
    }

    /** A Danish Excel splits only on semicolons. */
    public String getCsvFormat() {
        return UserLocale.current().isDanish() ? "csv_semicolon" : "csv";
    }

    @ViewAction
    public void requireAdministrator() {
        organisation.requireRole(caller.get(), Role.ADMINISTRATOR);
    }

    @ViewAction
    public void requireReviewer() {
        reviewers.requireReviewer(caller.get());
    }

    /** Redirects users who have no inbox. An installation that has no case workers yet starts at its set-up page. */
    public void goHome() {
        if (isCaseWorker()) {
            return;
        }
        if (!isAdministrator()) {
            Navigation.redirect("/review/findings");
            return;
        }
        boolean hasCaseWorkers = organisation.users(caller.get()).stream().anyMatch(other -> other.authority() != null);
        Navigation.redirect(hasCaseWorkers ? "/admin/users" : "/admin/setup");
    }

    private ReviewerService.Standing standing() {
        if (standing == null) {
            standing = reviewers.standing(caller.get());
        }
        return standing;
    }
}
