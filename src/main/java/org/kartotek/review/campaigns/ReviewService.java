package org.kartotek.review.campaigns;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Right;
import org.kartotek.accessindex.AccessIndex;
import org.kartotek.accessindex.RightsByRecord;
import org.kartotek.audit.Action;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Limits;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.FieldErrors;
import org.kartotek.common.paging.Page;
import org.kartotek.common.paging.PagedSource;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.review.ReportReader;
import org.kartotek.review.campaigns.ReviewDecision.Choice;
import org.kartotek.review.reach.ReachedRecords;
import org.kartotek.sharing.ReviewRevocations;
import org.kartotek.sharing.ShareEnds;

/**
 * A reviewer's side of campaigns. Who reviews a share is worked out at each request, so the shares of someone who
 * leaves pass on at once.
 */
@Stateless
public class ReviewService {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private ReportReader reportReader;

    @Inject
    private CampaignItemLoader itemLoader;

    @Inject
    private AccessIndex accessIndex;

    @Inject
    private ReviewRevocations revocations;

    @Inject
    private ChangeLog log;

    @Inject
    private ReachedRecords reached;

    @Inject
    private ShareEnds shareEnds;

    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public PagedSource<CampaignItemView> pending(Caller caller) {
        BitSet candidates = reportReader.read(caller, this::candidates);
        BitSet mine = new BitSet();
        PagedSource<Long> awaiting = paging -> reportReader.read(
                caller,
                viewer -> Page.ofIds(candidates, paging)
                        .mapItems(page -> itemLoader.load(viewer, page).stream()
                                .filter(loaded -> loaded.awaitsDecisionBy(viewer))
                                .map(loaded -> loaded.item().id)
                                .toList()));
        awaiting.batches().flatMap(List::stream).forEach(id -> mine.set(Math.toIntExact(id)));
        return paging -> reportReader.read(
                caller,
                viewer -> Page.ofIds(mine, paging)
                        .mapItems(page -> itemLoader.views(
                                viewer,
                                itemLoader.load(viewer, page).stream()
                                        .filter(loaded -> loaded.hasReviewer(viewer))
                                        .toList())));
    }

    /** Decides on all the items or on none. Each revoked item is returned with the paths of access that remain. */
    @Writes
    public List<CampaignItemView> decide(Caller caller, ReviewDecision command) {
        Viewer viewer = guard.viewer(caller);
        command.refuseUnknownFields();
        List<Long> ids = command.items().orElse(List.of()).stream()
                .map(id -> id.number().orElseThrow(() -> Refusal.notFound("review")))
                .toList();
        FieldErrors errors = new FieldErrors();
        List<CampaignItemLoader.Loaded> chosen = errors.value(() -> loadChosen(viewer, ids), List.of());
        Choice choice = errors.value(command.decision()::required, Choice.KEEP);
        String comment = errors.orElse(command.comment(), "").strip();
        Instant until = errors.<@Nullable Instant>value(() -> shareEnds.read(command.until()), null);
        errors.finish();
        if (until != null && choice != Choice.KEEP) {
            throw Refusal.invalid("until", "invalid_value.keepUntil");
        }
        Verdict verdict = choice == Choice.KEEP ? Verdict.KEPT : Verdict.REVOKED;
        for (CampaignItemLoader.Loaded loaded : chosen) {
            if (!loaded.awaitsDecisionBy(viewer)) {
                throw Refusal.conflict(
                        loaded.campaign().open() ? "already_decided" : "campaign_closed",
                        Long.toString(loaded.item().recordId));
            }
        }
        Map<Long, CampaignItem> stored = itemLoader.loadEntities(ids);
        for (CampaignItemLoader.Loaded loaded : chosen) {
            CampaignItem item = Objects.requireNonNull(stored.get(loaded.item().id));
            item.decide(verdict, comment, viewer.username(), log.change().at());
            log.change()
                    .log(
                            viewer.username(),
                            Action.SHARE_REVIEWED,
                            loaded.history()
                                    .target()
                                    .about(loaded.share().grant().party()),
                            new Differences()
                                    .set("campaign", item.campaignId)
                                    .set("share", item.shareId)
                                    .set("decision", verdict)
                                    .set("comment", comment)
                                    .set("until", until));
            if (verdict == Verdict.REVOKED) {
                revocations.withdraw(viewer.username(), item.recordId, item.shareId);
            } else if (until != null) {
                revocations.setEnd(viewer, item.recordId, item.shareId, until);
            }
        }
        return itemLoader.views(viewer, itemLoader.load(viewer, ids));
    }

    private List<CampaignItemLoader.Loaded> loadChosen(Viewer viewer, List<Long> ids) {
        if (ids.isEmpty() || ids.size() > Limits.PAGE_ROWS) {
            throw Refusal.invalid("items", "invalid_value.items", Limits.PAGE_ROWS);
        }
        List<CampaignItemLoader.Loaded> chosen = itemLoader.load(viewer, ids);
        if (chosen.size() < ids.size() || !chosen.stream().allMatch(loaded -> loaded.hasReviewer(viewer))) {
            throw Refusal.notFound("review");
        }
        return chosen;
    }

    /** The undecided items of open campaigns, on records where the viewer could be a reviewer at all. */
    private BitSet candidates(Viewer viewer) {
        BitSet ids = new BitSet();
        List<Campaign> open = entities.createQuery("SELECT c FROM Campaign c WHERE c.closedAt IS NULL", Campaign.class)
                .getResultList();
        for (Campaign campaign : open) {
            if (!viewer.user().reaches(campaign.authority)) {
                continue;
            }
            RightsByRecord rights = accessIndex.now().rights(List.of(viewer.person()));
            boolean isAuditor = ReviewReach.of(viewer).isAuditor();
            BitSet headed = reached.asHead(viewer);
            List<Object[]> pending = entities.createQuery(
                            "SELECT i.id, i.recordId FROM CampaignItem i WHERE i.id BETWEEN :first AND :last AND i.verdict = :pending",
                            Object[].class)
                    .setParameter("first", campaign.firstItem)
                    .setParameter("last", campaign.lastItem)
                    .setParameter("pending", Verdict.PENDING)
                    .getResultList();
            for (Object[] row : pending) {
                long itemId = (Long) row[0];
                long recordId = (Long) row[1];
                if (isAuditor || headed.get(Math.toIntExact(recordId)) || rights.of(recordId) == Right.FULL_WRITE) {
                    ids.set(Math.toIntExact(itemId));
                }
            }
        }
        return ids;
    }
}
