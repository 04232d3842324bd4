package org.kartotek.benchmark.lists;

import java.nio.file.Path;
import java.security.Principal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.jcr.Node;
import javax.jcr.RepositoryException;
import javax.jcr.Session;
import javax.jcr.SimpleCredentials;
import javax.jcr.query.Query;
import javax.jcr.query.RowIterator;
import javax.jcr.security.AccessControlEntry;
import javax.jcr.security.AccessControlManager;
import javax.jcr.security.Privilege;
import org.apache.jackrabbit.api.JackrabbitSession;
import org.apache.jackrabbit.api.security.JackrabbitAccessControlList;
import org.apache.jackrabbit.api.security.user.Authorizable;
import org.apache.jackrabbit.api.security.user.UserManager;
import org.apache.jackrabbit.commons.JcrUtils;
import org.apache.jackrabbit.commons.jackrabbit.authorization.AccessControlUtils;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;
import org.kartotek.benchmark.report.Results;

/**
 * Jackrabbit Oak with an access control list on each record. A list cannot say "granted, and also inside the restriction",
 * so a restricted record names each user who can read it now. Limited users are not asked, and a deputy gets only
 * their own records.
 */
public final class OakPeer {
    private static final Duration LOADING = Duration.ofMinutes(20);
    private static final int SAVE_EVERY = 2_000;
    private static final int INDEX_EVERY = 10_000;

    private final OakRepository oak;
    private final Session admin;
    private final Privilege[] read;
    private final Map<Party, Principal> principals = new HashMap<>();
    private final Map<Party, List<Person>> members = new HashMap<>();

    private OakPeer(OakRepository oak) throws RepositoryException {
        this.oak = oak;
        admin = oak.repository().login(new SimpleCredentials("admin", "admin".toCharArray()));
        read = AccessControlUtils.privilegesFromNames(admin, Privilege.JCR_READ);
    }

    /** Returns the part of the sample that Oak could hold. */
    public static Sample measure(Path folder, Sample sample, Duration each, Results results) throws Exception {
        OakPeer peer = new OakPeer(OakRepository.start(folder));
        long start = System.nanoTime();
        Sample loaded = new Sample(sample.size(), peer.load(sample));
        results.add("oak.load", (System.nanoTime() - start) / 1e6);
        results.add("oak.records", loaded.records());
        List<Person> checked = Staff.ordinary().stream()
                .filter(person -> person.principals().isEmpty())
                .limit(2)
                .toList();
        new ExpectedLists(loaded, checked).check("Oak", peer::list);
        try (BackgroundWriter writer = new BackgroundWriter(loaded, peer::share)) {
            ListSeries.measure(Map.of("oak", peer::list), each, results);
        }
        return loaded;
    }

    /** Returns how many records were stored and indexed before the time or the heap ran out. */
    private int load(Sample sample) throws RepositoryException {
        Instant end = Instant.now().plus(LOADING);
        createPeople();
        int id = 0;
        Duration step = Duration.ZERO;
        while (id < sample.records() && Instant.now().plus(step).isBefore(end) && hasRoom()) {
            Instant start = Instant.now();
            for (int left = INDEX_EVERY; left > 0; left--) {
                store(sample.item(++id));
                if (id % SAVE_EVERY == 0) {
                    admin.save();
                }
            }
            oak.index();
            step = Duration.between(start, Instant.now());
            System.out.println("Oak holds " + id + " records after a step of " + step.toSeconds() + " s");
        }
        return id;
    }

    private void createPeople() throws RepositoryException {
        UserManager users = ((JackrabbitSession) admin).getUserManager();
        for (Person person : Staff.PEOPLE) {
            principals.put(
                    person.party(), users.createUser(person.username(), null).getPrincipal());
            person.parties()
                    .forEach(party -> members.computeIfAbsent(party, any -> new ArrayList<>())
                            .add(person));
            admin.save();
        }
        for (Map.Entry<Party, List<Person>> party : members.entrySet()) {
            if (!party.getKey().isUser()) {
                org.apache.jackrabbit.api.security.user.Group group =
                        users.createGroup(party.getKey().key());
                group.addMembers(party.getValue().stream().map(Person::username).toArray(String[]::new));
                principals.put(party.getKey(), ((Authorizable) group).getPrincipal());
                admin.save();
            }
        }
    }

    private void store(Sample.Item item) throws RepositoryException {
        Node node = JcrUtils.getOrCreateByPath(path(item), "oak:Unstructured", "oak:Unstructured", admin, false);
        node.setProperty("id", item.id());
        node.setProperty("title", item.title());
        node.setProperty("words", item.words());
        RecordFacts facts = item.facts();
        Stream<Party> readers = RecordRules.isRestricted(facts)
                ? (facts.restriction().applies() ? facts.restriction() : facts.inherited())
                        .parties().stream()
                                .flatMap(party -> members.get(party).stream())
                                .filter(person ->
                                        RecordRules.decide(person, facts).canRead())
                                .map(Person::party)
                : RecordRules.grants(facts).stream().map(Grant::party);
        JackrabbitAccessControlList list = AccessControlUtils.getAccessControlList(admin, node.getPath());
        for (Party party : readers.distinct().toList()) {
            list.addAccessControlEntry(principals.get(party), read);
        }
        admin.getAccessControlManager().setPolicy(node.getPath(), list);
    }

    private void share(Sample.Item item, Party party, boolean add) throws RepositoryException {
        AccessControlManager access = admin.getAccessControlManager();
        JackrabbitAccessControlList list = AccessControlUtils.getAccessControlList(admin, path(item));
        if (add) {
            list.addAccessControlEntry(principals.get(party), read);
        } else {
            AccessControlEntry[] entries = list.getAccessControlEntries();
            list.removeAccessControlEntry(entries[entries.length - 1]);
        }
        access.setPolicy(path(item), list);
        admin.save();
    }

    /** Signing in is not timed. */
    private Lister.Timed list(Person person, String word) throws Exception {
        Session signer = oak.repository().login(new SimpleCredentials("admin", "admin".toCharArray()));
        Session session = signer.impersonate(new SimpleCredentials(person.username(), new char[0]));
        String sql = "SELECT [id], [title] FROM [oak:Unstructured] WHERE "
                + (word.isEmpty() ? "[id] > 0" : "CONTAINS([words], '" + word + "')") + " ORDER BY [id] DESC";
        try {
            return Lister.Timed.of(() -> {
                List<Long> ids = new ArrayList<>();
                RowIterator rows = session.getWorkspace()
                        .getQueryManager()
                        .createQuery(sql, Query.JCR_SQL2)
                        .execute()
                        .getRows();
                long total = 0;
                for (; rows.hasNext(); total++) {
                    javax.jcr.query.Row row = rows.nextRow();
                    if (total < Lister.PAGE) {
                        ids.add(row.getValue("id").getLong());
                    }
                }
                return new Lister.Listed(total, ids);
            });
        } finally {
            session.logout();
            signer.logout();
        }
    }

    /** A hundred children to a node, as Oak advises against flat trees. */
    private static String path(Sample.Item item) {
        return "/records/" + item.id() / 10_000 + "/" + item.id() / 100 % 100 + "/" + item.id();
    }

    /** A nearly full heap would make Oak's queries wait for the collector, and look slower than they are. */
    private static boolean hasRoom() {
        Runtime runtime = Runtime.getRuntime();
        BooleanSupplier roomy = () -> runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() * 0.7;
        if (!roomy.getAsBoolean()) {
            System.gc();
        }
        return roomy.getAsBoolean();
    }
}
