package org.kartotek.review.campaigns;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.kartotek.common.Messages;
import org.kartotek.common.Refusal;
import org.kartotek.records.ReviewReach;
import org.kartotek.records.Viewer;
import org.kartotek.review.reach.ReachedRecords;
import org.kartotek.store.Clock;

/** Finds the part of a campaign that a reviewer may see. For a head, that is the items on the records in their reach. */
@ApplicationScoped
public class CampaignParts {
    record Part(CampaignView view, BitSet items) {}

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ReachedRecords reached;

    @Inject
    private Clock clock;

    /** A head sees the campaigns that they have started, and others only if they have a part in them. */
    Optional<Part> find(Viewer viewer, Campaign campaign) {
        if (!viewer.user().reaches(campaign.authority)) {
            return Optional.empty();
        }
        CampaignView whole = campaign.view(viewer.organisation(), clock.today());
        if (ReviewReach.of(viewer).isAuditor()) {
            return Optional.of(new Part(whole, campaign.itemIds()));
        }
        BitSet items = itemsInReach(viewer, campaign);
        if (campaign.madeBy.equals(viewer.username())) {
            boolean isWhole = items.cardinality() == whole.shares();
            return Optional.of(new Part(
                    whole.narrowed(whole.scope(), items.cardinality(), isWhole ? whole.evidenceHash() : null), items));
        }
        // Someone else's scope may name other units' records, and the hash covers their items.
        CampaignView view = whole.narrowed(Messages.text("campaign.scope.part"), items.cardinality(), null);
        return items.isEmpty() ? Optional.empty() : Optional.of(new Part(view, items));
    }

    Part require(Viewer viewer, CampaignId id) {
        OptionalLong number = id.number();
        return Optional.ofNullable(number.isPresent() ? entities.find(Campaign.class, number.getAsLong()) : null)
                .flatMap(campaign -> find(viewer, campaign))
                .orElseThrow(() -> Refusal.notFound("campaign"));
    }

    private BitSet itemsInReach(Viewer viewer, Campaign campaign) {
        List<Object[]> rows = entities.createQuery(
                        "SELECT i.id, i.recordId FROM CampaignItem i WHERE i.id BETWEEN :first AND :last",
                        Object[].class)
                .setParameter("first", campaign.firstItem)
                .setParameter("last", campaign.lastItem)
                .getResultList();
        BitSet records = new BitSet();
        rows.forEach(row -> records.set(Math.toIntExact((Long) row[1])));
        BitSet covered = reached.among(viewer, records);
        BitSet items = new BitSet();
        for (Object[] row : rows) {
            items.set(Math.toIntExact((Long) row[0]), covered.get(Math.toIntExact((Long) row[1])));
        }
        return items;
    }
}
