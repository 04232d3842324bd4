package org.kartotek.benchmark.data;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kartotek.access.Channel;
import org.kartotek.access.Grant;
import org.kartotek.access.Level;
import org.kartotek.access.Party;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.Restriction;
import org.kartotek.access.Right;

/** The first {@code records} of a generated register of that size. Each record follows from its id alone. */
public record Sample(int size, int records) {
    public static final Sample SMALL = new Sample(100_000, 100_000);
    public static final Sample LARGE = new Sample(1_000_000, 1_000_000);

    /** These two cases hold 10,000 records and 10, all of which the first user can read. */
    public static final int LARGE_CASE = 1;

    public static final int SMALL_CASE = 2;

    private static final int WORDS_ON_A_PAGE = 250;

    public record Case(int id, int owner, String title, Restriction restriction) {}

    public record Share(Channel channel, Party party, boolean withdrawn) {
        public Right right() {
            return channel == Channel.PARTICIPANT
                    ? Right.READ
                    : channel == Channel.SUPPLEMENTARY ? Right.FULL_WRITE : Right.WRITE_DOCUMENTS;
        }
    }

    /** A raised record began at the lowest level. */
    public record Item(
            int id,
            int owner,
            Level level,
            boolean raised,
            Restriction restriction,
            Case onCase,
            boolean inherits,
            List<Share> shares) {
        public RecordFacts facts() {
            return new RecordFacts(
                    Staff.AUTHORITY,
                    level,
                    Staff.user(owner),
                    Staff.unitOf(owner).key(),
                    restriction,
                    inherits ? onCase.restriction() : Restriction.NONE,
                    shares.stream()
                            .filter(share -> !share.withdrawn())
                            .map(share -> new Grant(share.channel().reason(), share.party(), share.right(), null))
                            .toList());
        }

        public String title() {
            return Vocabulary.text(random(3, id), 5);
        }

        public String text() {
            return Vocabulary.text(random(4, id), 20);
        }

        boolean hasAttachment() {
            return id % 5 == 3;
        }

        /** Returns two to four pages of text. */
        String attachment() {
            SplittableRandom random = random(5, id);
            return Vocabulary.text(random, WORDS_ON_A_PAGE * random.nextInt(2, 5));
        }

        /** Returns all the generated words by which a search finds the record. */
        public String words() {
            return title() + " " + text() + (hasAttachment() ? " " + attachment() : "");
        }
    }

    int cases() {
        return records / 10;
    }

    public Stream<Item> items() {
        return IntStream.rangeClosed(1, records).mapToObj(this::item);
    }

    public Item item(int id) {
        SplittableRandom random = random(1, id);
        Case onCase = onCase(
                id % (size / 10_000) == 1
                        ? LARGE_CASE
                        : id <= 100 && id % 10 == 2 ? SMALL_CASE : Math.max(3, (id + 9) / 10 - random.nextInt(8)));
        int owner = onCase.id() <= SMALL_CASE || onCase.restriction().applies() || random.nextInt(10) < 7
                ? onCase.owner()
                : owner(random);
        Level level = List.of(Level.INVOLVED, Level.INVOLVED, Level.UNIT, Level.UNIT, Level.ALL)
                .get(random.nextInt(5));
        List<Share> shares = IntStream.range(0, random.nextInt(7))
                .mapToObj(any -> share(random))
                .filter(share -> !share.party().equals(Staff.user(owner)))
                .toList();
        return new Item(
                id,
                owner,
                level,
                level != Level.INVOLVED && random.nextInt(6) == 0,
                random.nextInt(20) == 0 ? restriction(random, owner) : Restriction.NONE,
                onCase,
                random.nextInt(20) > 0,
                shares);
    }

    public static Case onCase(int id) {
        SplittableRandom random = random(2, id);
        int owner = id <= SMALL_CASE ? 0 : owner(random);
        return new Case(
                id,
                owner,
                Vocabulary.text(random, 4),
                id > SMALL_CASE && random.nextInt(18) == 0 ? restriction(random, owner) : Restriction.NONE);
    }

    /** A tenth of the users hold a third of the records. */
    private static int owner(RandomGenerator random) {
        int user = (int) (Staff.USERS * Math.pow(random.nextDouble(), 2));
        return Staff.isLimited(user) ? user + 1 : user;
    }

    private static Share share(RandomGenerator random) {
        int kind = random.nextInt(100);
        Party party = kind < 80
                ? Staff.user(random.nextInt(Staff.USERS))
                : kind < 92 ? Staff.unit(random.nextInt(Staff.UNITS)) : Staff.set(random.nextInt(Staff.SETS));
        return new Share(Channel.values()[random.nextInt(Channel.values().length)], party, random.nextInt(20) == 0);
    }

    private static Restriction restriction(RandomGenerator random, int owner) {
        return new Restriction(List.of(
                Staff.user(owner),
                random.nextBoolean() ? Staff.unitOf(owner) : Staff.set(random.nextInt(100, Staff.SETS))));
    }

    private static SplittableRandom random(int stream, int id) {
        return new SplittableRandom(((long) stream << 32) + id);
    }
}
