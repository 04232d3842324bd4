package org.kartotek.review.campaigns;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.audit.ChangeLog;
import org.kartotek.audit.TrailReader;
import org.kartotek.common.Messages;
import org.kartotek.history.AccessHistory;
import org.kartotek.history.AccessHistoryRepository;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.Viewer;
import org.kartotek.records.model.DatedGrant;
import org.kartotek.review.Explanation;
import org.kartotek.review.RecordLabel;
import org.kartotek.review.readers.ShareUse;
import org.kartotek.store.Clock;
import org.kartotek.store.EntityLoader;

/** Loads a campaign's items with their records, without checking access. */
@ApplicationScoped
public class CampaignItemLoader {
    private static final int NAMED_PEOPLE = 25;

    /** An item with its campaign and its record's history. To change the item, get it from {@code loadEntities}. */
    record Loaded(CampaignItem item, CampaignView campaign, AccessHistory history) {
        DatedGrant share() {
            return history.share(item.shareId);
        }

        Verdict verdict() {
            return campaign.open() && item.verdict == Verdict.PENDING && share().ended() != DatedGrant.NOT_ENDED
                    ? Verdict.WITHDRAWN
                    : item.verdict;
        }

        boolean hasReviewer(Viewer viewer) {
            return Reviewers.include(viewer, history.facts(), share().grant().party(), campaign.overdue());
        }

        boolean awaitsDecisionBy(Viewer viewer) {
            return campaign.open() && verdict() == Verdict.PENDING && hasReviewer(viewer);
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private EntityLoader entityLoader;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TrailReader trail;

    @Inject
    private Clock clock;

    @Inject
    private ChangeLog log;

    Map<Long, CampaignItem> loadEntities(List<Long> ids) {
        return entityLoader.loadWhere(CampaignItem.class, "id", ids).stream()
                .collect(Collectors.toMap(item -> item.id, item -> item));
    }

    /** In the order of the ids. */
    List<Loaded> load(Viewer viewer, List<Long> ids) {
        Map<Long, CampaignItem> items = loadEntities(ids);
        Map<Long, CampaignView> campaigns = items.values().stream()
                .map(item -> item.campaignId)
                .distinct()
                .collect(Collectors.toMap(
                        id -> id, id -> entities.find(Campaign.class, id).view(viewer.organisation(), clock.today())));
        Map<Long, AccessHistory> historyById = histories.loadById(
                items.values().stream().map(item -> item.recordId).toList());
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(items.get(id)))
                .map(item -> new Loaded(
                        item,
                        Objects.requireNonNull(campaigns.get(item.campaignId)),
                        Objects.requireNonNull(historyById.get(item.recordId))))
                .toList();
    }

    List<CampaignItemView> views(Viewer viewer, List<Loaded> items) {
        List<Long> recordIds =
                items.stream().map(loaded -> loaded.item().recordId).distinct().toList();
        ShareUse use = new ShareUse(viewer.organisation(), trail.uses(recordIds, clock.now()));
        Map<Instant, Long> closedBy = new HashMap<>();
        return items.stream()
                .map(loaded -> {
                    Instant closedAt = loaded.campaign().closedAt();
                    long asOf = closedAt == null ? Long.MAX_VALUE : closedBy.computeIfAbsent(closedAt, log::sequenceAt);
                    return view(viewer, loaded, use, loaded.history().endOfShare(loaded.item().shareId, asOf));
                })
                .toList();
    }

    /** A closed campaign's item shows what was stored at closing, and an open one's what holds now. */
    private static CampaignItemView view(Viewer viewer, Loaded loaded, ShareUse use, @Nullable Instant until) {
        Organisation organisation = viewer.organisation();
        CampaignItem item = loaded.item();
        Grant grant = loaded.share().grant();
        Grant.Origin origin = loaded.share().origin();
        NamedParty party = organisation.named(grant.party());
        RecordFacts facts = loaded.history().facts();
        Instant lastUsed;
        List<String> remaining;
        if (loaded.campaign().open()) {
            lastUsed = use.lastUsed(item.recordId, loaded.share()).orElse(null);
            remaining =
                    item.verdict == Verdict.REVOKED ? remainingPaths(organisation, facts, grant.party()) : List.of();
        } else {
            lastUsed = instant(item.lastUsed);
            remaining = Objects.toString(item.remaining, "").lines().toList();
        }
        return new CampaignItemView(
                item.id,
                loaded.campaign(),
                RecordLabel.of(viewer, loaded.history()),
                item.shareId,
                new NamedParty(party.party(), Objects.toString(item.partyName, party.name()), party.detail()),
                grant.reason(),
                Objects.requireNonNullElse(item.granted, grant.right()),
                organisation.named(Party.user(origin.by())),
                origin.at(),
                lastUsed,
                loaded.verdict(),
                Reviewers.of(organisation, facts, grant.party()).tier(),
                item.decidedBy == null ? null : organisation.named(Party.user(item.decidedBy)),
                instant(item.decidedAt),
                item.remark,
                remaining,
                until);
    }

    private static List<String> remainingPaths(Organisation organisation, RecordFacts facts, Party party) {
        List<Person> readers = organisation.members(party).stream()
                .filter(person -> RecordRules.decide(person, facts).canRead())
                .toList();
        List<String> paths = new ArrayList<>();
        for (Person reader : readers.subList(0, Math.min(NAMED_PEOPLE, readers.size()))) {
            for (Explanation.Granted granted : Explanation.of(organisation, RecordRules.decide(reader, facts))
                    .grants()) {
                paths.add(Messages.text("campaign.remaining", organisation.name(reader.party()), granted.text()));
            }
        }
        if (readers.size() > NAMED_PEOPLE) {
            paths.add(Messages.text("campaign.remaining.more", readers.size() - NAMED_PEOPLE));
        }
        return paths;
    }

    private static @Nullable Instant instant(@Nullable Long millis) {
        return millis == null ? null : Instant.ofEpochMilli(millis);
    }
}
