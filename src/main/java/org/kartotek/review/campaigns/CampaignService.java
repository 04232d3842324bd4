package org.kartotek.review.campaigns;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.audit.Action;
import org.kartotek.audit.Change;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.Differences;
import org.kartotek.audit.LogTarget;
import org.kartotek.audit.Reads;
import org.kartotek.audit.Writes;
import org.kartotek.common.Caller;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.common.input.Input;
import org.kartotek.common.paging.Page;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.organisation.notices.NoticeWriter;
import org.kartotek.records.AccessGuard;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.review.Report;
import org.kartotek.review.ReportReader;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;

/** Auditors and heads start, follow and close campaigns. */
@Stateless
public class CampaignService {
    /**
     * The decisions on the shares of the records that one party was responsible for when the campaign began. A revoked share
     * was ended by its reviewer, and a withdrawn one outside the campaign.
     */
    public record Tally(NamedParty responsible, long pending, long kept, long revoked, long withdrawn) {
        public long all() {
            return pending + kept + revoked + withdrawn;
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AccessGuard guard;

    @Inject
    private ReportReader reportReader;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private CampaignItemLoader itemLoader;

    @Inject
    private NoticeWriter notices;

    @Inject
    private ChangeLog log;

    @Inject
    private Clock clock;

    @Inject
    private CampaignParts parts;

    /** Newest first. */
    @Reads
    public List<CampaignView> list(Caller caller) {
        Viewer viewer = requireReviewer(caller);
        return entities
                .createQuery("SELECT c FROM Campaign c ORDER BY c.id DESC", Campaign.class)
                .getResultList()
                .stream()
                .flatMap(campaign -> parts.find(viewer, campaign).stream())
                .map(CampaignParts.Part::view)
                .toList();
    }

    @Reads
    public CampaignView get(Caller caller, CampaignId id) {
        return parts.require(requireReviewer(caller), id).view();
    }

    @Reads
    public List<Tally> progress(Caller caller, CampaignId id) {
        Viewer viewer = requireReviewer(caller);
        CampaignParts.Part part = parts.require(viewer, id);
        Map<String, Map<Verdict, Long>> counts = new TreeMap<>();
        for (Object[] row : countItems(part.items())) {
            Map<Verdict, Long> byVerdict = counts.computeIfAbsent((String) row[0], key -> new EnumMap<>(Verdict.class));
            Verdict verdict = (Verdict) row[1];
            long items = (Long) row[2];
            long endedShares = (Long) row[3];
            // Until the campaign closes, an item whose share has ended is still stored as pending.
            long withdrawn = part.view().open() && verdict == Verdict.PENDING ? endedShares : 0;
            byVerdict.merge(verdict, items - withdrawn, Long::sum);
            byVerdict.merge(Verdict.WITHDRAWN, withdrawn, Long::sum);
        }
        return counts.entrySet().stream()
                .map(entry -> {
                    Map<Verdict, Long> byVerdict = entry.getValue();
                    return new Tally(
                            viewer.organisation().named(Party.of(entry.getKey())),
                            byVerdict.getOrDefault(Verdict.PENDING, 0L),
                            byVerdict.getOrDefault(Verdict.KEPT, 0L),
                            byVerdict.getOrDefault(Verdict.REVOKED, 0L),
                            byVerdict.getOrDefault(Verdict.WITHDRAWN, 0L));
                })
                .toList();
    }

    /** Every share under review. Once the campaign is closed, this is its evidence. */
    @Reads
    public Report<CampaignItemView> evidence(Caller caller, CampaignId id) {
        CampaignParts.Part part = parts.require(requireReviewer(caller), id);
        CampaignView view = part.view();
        BitSet ids = part.items();
        String scope = Messages.text(
                        "report.campaign",
                        Input.quoted(view.name()),
                        view.scope(),
                        view.startedBy().name(),
                        Messages.longDate(view.startedAt()),
                        Messages.format("format.longDate", view.deadline()))
                + " "
                + (view.closedBy() == null
                        ? Messages.text("report.campaign.open")
                        : Messages.text(
                                view.evidenceHash() == null ? "report.campaign.closedPart" : "report.campaign.closed",
                                view.closedBy().name(),
                                view.evidenceHash()));
        return new Report<>(
                scope,
                Objects.requireNonNullElseGet(view.closedAt(), clock::now),
                paging -> reportReader.read(
                        caller,
                        viewer -> Page.ofIds(ids, paging)
                                .mapItems(page -> itemLoader.views(viewer, itemLoader.load(viewer, page)))));
    }

    @Writes
    public CampaignView start(Caller caller, NewCampaign command) {
        Viewer viewer = requireReviewer(caller);
        CampaignScope scope = CampaignScope.of(viewer, command, clock.today());
        Change change = log.change();
        Campaign campaign = new Campaign(change.nextNumber("campaign"), scope, viewer.username(), change.at());
        Set<String> reviewers = new TreeSet<>();
        EntityLoader.batches(scope.records().isEmpty() ? histories.findSharedRecordIds() : scope.records())
                .flatMap(batch -> histories.load(batch).stream())
                .filter(history -> ReviewReach.of(viewer).covers(history.facts()) && scope.covers(history.facts()))
                .forEach(history -> reviewers.addAll(addItems(viewer.organisation(), campaign, scope, history)));
        if (campaign.lastItem == 0) {
            throw Refusal.conflict("nothing_to_review");
        }
        entities.persist(campaign);
        CampaignView view = campaign.view(viewer.organisation(), clock.today());
        change.log(
                viewer.username(),
                Action.CAMPAIGN_STARTED,
                LogTarget.authority(scope.authority()),
                new Differences()
                        .set("campaign", campaign.id)
                        .set("name", scope.name())
                        .set("scope", scope.description())
                        .set("deadline", scope.deadline())
                        .set("rows", view.shares()));
        reviewers.forEach(username -> notices.send(
                username,
                NoticeWriter.Topic.REVIEW,
                viewer.username(),
                scope.deadline().toString()));
        return view;
    }

    /** Freezes the evidence, and puts its hash in the change log. Shares that nobody decided on stay as they are. A head closes only their own campaigns. */
    @Writes
    public CampaignView close(Caller caller, CampaignId id) {
        Viewer viewer = requireReviewer(caller);
        CampaignView seen = parts.require(viewer, id).view();
        if (!ReviewReach.of(viewer).isAuditor()
                && !seen.startedBy().party().equals(viewer.user().party())) {
            throw ReviewReach.refusal();
        }
        Campaign campaign = entities.find(Campaign.class, seen.id());
        if (!campaign.isOpen()) {
            throw Refusal.conflict("campaign_closed");
        }
        String hash = "";
        for (List<Long> batch : EntityLoader.batches(campaign.itemIds()).toList()) {
            List<CampaignItemView> views = itemLoader.views(viewer, itemLoader.load(viewer, batch));
            Map<Long, CampaignItem> stored = itemLoader.loadEntities(batch);
            for (CampaignItemView view : views) {
                CampaignItem item = Objects.requireNonNull(stored.get(view.id()));
                item.freeze(view);
                hash = item.hashAfter(hash);
            }
        }
        Campaign closed = entities.find(Campaign.class, seen.id());
        closed.close(viewer.username(), log.change().at(), hash);
        log.change()
                .log(
                        viewer.username(),
                        Action.CAMPAIGN_CLOSED,
                        LogTarget.authority(closed.authority),
                        new Differences().set("campaign", closed.id).set("evidenceHash", hash));
        notices.withdraw(NoticeWriter.Topic.REVIEW, seen.startedBy().party().key(), seen.startedAt());
        return parts.find(viewer, closed).orElseThrow().view();
    }

    /** Puts the record's shares that are in scope under review, and returns the usernames of their reviewers. */
    private Set<String> addItems(
            Organisation organisation, Campaign campaign, CampaignScope scope, AccessHistory history) {
        RecordFacts facts = history.facts();
        Set<String> reviewers = new HashSet<>();
        for (DatedGrant share : history.liveShares()) {
            if (scope.covers(share.grant())) {
                long id = log.change().nextNumber("campaignItem");
                campaign.addItem(id);
                entities.persist(new CampaignItem(
                        id, campaign.id, history.id(), share.origin().id(), facts.responsible()));
                for (Person reviewer :
                        Reviewers.of(organisation, facts, share.grant().party()).people()) {
                    reviewers.add(reviewer.username());
                }
            }
        }
        return reviewers;
    }

    private Viewer requireReviewer(Caller caller) {
        Viewer viewer = guard.viewer(caller);
        ReviewReach.of(viewer).requireReviewer();
        return viewer;
    }

    /** Rows of a responsible, a verdict, a number of items, and how many of their shares have ended. */
    private List<Object[]> countItems(BitSet items) {
        if (items.isEmpty()) {
            return List.of();
        }
        int first = items.nextSetBit(0);
        // A head's part has gaps, so each item then gets a row, and those in the gaps are left out.
        boolean hasGaps = items.nextClearBit(first) < items.length();
        String groups = hasGaps ? "i.responsible, i.verdict, i.id" : "i.responsible, i.verdict";
        return entities
                .createQuery(
                        "SELECT i.responsible, i.verdict, COUNT(i), COUNT(g.ended), MIN(i.id) FROM CampaignItem i, StoredGrant g WHERE g.id = i.shareId AND i.id BETWEEN :first AND :last GROUP BY "
                                + groups,
                        Object[].class)
                .setParameter("first", (long) first)
                .setParameter("last", items.length() - 1L)
                .getResultList()
                .stream()
                .filter(row -> items.get(((Number) row[4]).intValue()))
                .toList();
    }
}
