package org.kartotek.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.RecordRules;
import org.kartotek.common.Messages;
import org.kartotek.history.AccessHistory;
import org.kartotek.organisation.NamedParty;
import org.kartotek.organisation.Organisation;
import org.kartotek.records.model.DatedGrant;

/**
 * One box in the diagram of who passed a record on to whom. The boxes of a branch lie one column to the right of its
 * root, within the rows that the root spans. Each knows whether it is the first or last of its siblings.
 */
public record ShareChainBox(
        NamedParty party, String text, boolean withdrawn, int column, int row, int rows, boolean first, boolean last) {
    private record Node(Party party, String text, boolean withdrawn, List<Node> below) {
        /** A withdrawn share is shown only if one that is in force was made through it. */
        boolean isShown() {
            return !withdrawn || below.stream().anyMatch(Node::isShown);
        }
    }

    /**
     * The boxes of the diagram. A share hangs under the best share that its sharer held when making it, unless the
     * sharer had as high a right in another way.
     */
    static List<ShareChainBox> of(Organisation organisation, AccessHistory history, ReportMoment moment) {
        Map<Long, DatedGrant> latest = new TreeMap<>();
        Map<Long, Long> firstBegan = new HashMap<>();
        history.shares().stream()
                .filter(share -> share.began() <= moment.sequence())
                .forEach(share -> {
                    latest.put(share.origin().id(), share);
                    firstBegan.putIfAbsent(share.origin().id(), share.began());
                });
        Map<String, Node> roots = new LinkedHashMap<>();
        Map<Long, Node> nodes = new HashMap<>();
        latest.forEach((id, share) -> {
            String sharer = share.origin().by();
            long before = Objects.requireNonNull(firstBegan.get(id)) - 1;
            Optional<Grant> held = history.factsAt(before).stream()
                    .flatMap(facts -> RecordRules.decide(moment.people().at(sharer, before), facts).grants().stream())
                    .max(Comparator.comparing(Grant::right));
            Node above = held.map(Grant::origin)
                    .map(origin -> nodes.get(origin.id()))
                    .orElse(null);
            if (above == null) {
                String source =
                        held.isPresent() ? Messages.label(held.get().reason()) : Messages.text("sharing.imported");
                above = roots.computeIfAbsent(
                        sharer, key -> new Node(Party.user(sharer), source, false, new ArrayList<>()));
            }
            boolean withdrawn = !share.holdsAt(moment.sequence());
            Node node =
                    new Node(share.grant().party(), text(organisation, share, withdrawn), withdrawn, new ArrayList<>());
            above.below().add(node);
            nodes.put(id, node);
        });
        List<ShareChainBox> boxes = new ArrayList<>();
        List<Node> shownRoots = roots.values().stream()
                .filter(root -> root.below().stream().anyMatch(Node::isShown))
                .toList();
        layOut(organisation, shownRoots, 1, 1, boxes);
        return boxes;
    }

    /** Adds the boxes of these branches, and returns the number of rows that they take. */
    private static int layOut(
            Organisation organisation, List<Node> siblings, int column, int firstRow, List<ShareChainBox> boxes) {
        int row = firstRow;
        List<Node> shown = siblings.stream().filter(Node::isShown).toList();
        for (int index = 0; index < shown.size(); index++) {
            Node node = shown.get(index);
            int position = boxes.size();
            int rows = Math.max(1, layOut(organisation, node.below(), column + 1, row, boxes));
            boxes.add(
                    position,
                    new ShareChainBox(
                            organisation.named(node.party()),
                            node.text(),
                            node.withdrawn(),
                            column,
                            row,
                            rows,
                            index == 0,
                            index == shown.size() - 1));
            row += rows;
        }
        return row - firstRow;
    }

    private static String text(Organisation organisation, DatedGrant share, boolean withdrawn) {
        Instant until = share.until();
        String key = !withdrawn ? "sharing.step" : until == null ? "sharing.withdrawn" : "sharing.over";
        String text = Messages.text(
                key,
                share.grant().reason(),
                share.grant().right(),
                organisation.name(Party.user(share.origin().by())));
        return until == null || withdrawn ? text : text + ", " + Messages.text("share.until", Messages.end(until));
    }
}
