package org.kartotek.review.campaigns;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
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
import org.kartotek.review.ShareUse;
import org.kartotek.store.Clock;
import org.kartotek.store.Rows;

/** Loads a campaign's items with their records, without asking who wants them. */
@ApplicationScoped
public class CampaignItemLoader {
    private static final int NAMED_PEOPLE = 25;

    /** The item is detached. Use {@link CampaignItemLoader#managed} to change one. */
    record Loaded(CampaignItem item, CampaignView campaign, AccessHistory dossier) {
        DatedGrant share() {
            return dossier.share(item.shareId);
        }

        Verdict verdict() {
            return campaign.open() && item.verdict == Verdict.PENDING && share().ended() != DatedGrant.NOT_ENDED
                    ? Verdict.WITHDRAWN
                    : item.verdict;
        }

        boolean isFor(Viewer viewer) {
            return Reviewers.include(viewer, dossier.facts(), share().grant().party(), campaign.overdue());
        }

        boolean awaits(Viewer viewer) {
            return campaign.open() && verdict() == Verdict.PENDING && isFor(viewer);
        }
    }

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Rows rows;

    @Inject
    private AccessHistoryRepository histories;

    @Inject
    private TrailReader trail;

    @Inject
    private Clock clock;

    Map<Long, CampaignItem> managed(List<Long> ids) {
        return rows.where(CampaignItem.class, "id", ids).stream()
                .collect(Collectors.toMap(item -> item.id, item -> item));
    }

    /** In the order of the ids. */
    List<Loaded> load(Viewer viewer, List<Long> ids) {
        Map<Long, CampaignItem> items = managed(ids);
        Map<Long, CampaignView> campaigns = items.values().stream()
                .map(item -> item.campaignId)
                .distinct()
                .collect(Collectors.toMap(
                        id -> id, id -> entities.find(Campaign.class, id).view(viewer.directory(), clock.today())));
        Map<Long, AccessHistory> dossiers = histories.byId(
                items.values().stream().map(item -> item.recordId).toList());
        return ids.stream()
                .flatMap(id -> Stream.ofNullable(items.get(id)))
                .map(item -> new Loaded(
                        item,
                        Objects.requireNonNull(campaigns.get(item.campaignId)),
                        Objects.requireNonNull(dossiers.get(item.recordId))))
                .toList();
    }

    List<CampaignItemView> views(Viewer viewer, List<Loaded> loaded) {
        Organisation organisation = viewer.directory();
        ShareUse use = new ShareUse(
                organisation,
                trail.uses(
                        loaded.stream()
                                .map(one -> one.item().recordId)
                                .distinct()
                                .toList(),
                        clock.now()));
        return loaded.stream()
                .map(one -> {
                    CampaignItem item = one.item();
                    Grant grant = one.share().grant();
                    Grant.Origin origin = one.share().origin();
                    NamedParty party = organisation.named(grant.party());
                    RecordFacts facts = one.dossier().facts();
                    boolean open = one.campaign().open();
                    return new CampaignItemView(
                            item.id,
                            one.campaign(),
                            RecordLabel.of(viewer, one.dossier()),
                            item.shareId,
                            new NamedParty(
                                    party.party(), Objects.toString(item.partyName, party.name()), party.detail()),
                            grant.reason(),
                            Objects.requireNonNullElse(item.granted, grant.right()),
                            organisation.named(Party.user(origin.by())),
                            origin.at(),
                            open ? use.last(item.recordId, one.share()).orElse(null) : instant(item.lastUsed),
                            one.verdict(),
                            Reviewers.of(organisation, facts, grant.party()).tier(),
                            item.decidedBy == null ? null : organisation.named(Party.user(item.decidedBy)),
                            instant(item.decidedAt),
                            item.remark,
                            !open
                                    ? Objects.toString(item.remaining, "")
                                            .lines()
                                            .toList()
                                    : item.verdict == Verdict.REVOKED
                                            ? remaining(organisation, facts, grant.party())
                                            : List.of());
                })
                .toList();
    }

    private static List<String> remaining(Organisation organisation, RecordFacts facts, Party party) {
        List<Person> readers = organisation.members(party).stream()
                .filter(person -> RecordRules.decide(person, facts).canRead())
                .toList();
        Stream<String> paths = readers.stream()
                .limit(NAMED_PEOPLE)
                .flatMap(person -> Explanation.of(organisation, RecordRules.decide(person, facts)).grants().stream()
                        .map(granted -> Messages.text(
                                "campaign.remaining", organisation.name(person.party()), granted.text())));
        return Stream.concat(
                        paths,
                        readers.size() > NAMED_PEOPLE
                                ? Stream.of(Messages.text("campaign.remaining.more", readers.size() - NAMED_PEOPLE))
                                : Stream.empty())
                .toList();
    }

    private static @Nullable Instant instant(@Nullable Long millis) {
        return millis == null ? null : Instant.ofEpochMilli(millis);
    }
}
