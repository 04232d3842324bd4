package org.kartotek.benchmark.decisions;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kartotek.access.Grant;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.access.RecordFacts;
import org.kartotek.access.RecordRules;
import org.kartotek.access.Right;
import org.kartotek.benchmark.data.Sample;
import org.kartotek.benchmark.data.Staff;

/** The input of one access decision, with its facts in memory. */
record DecisionInput(Person person, RecordFacts record) {
    /** Half of the users have a grant on their record, and the other half are anyone. The peers know no deputies. */
    static List<DecisionInput> generate(int count) {
        Random random = new Random(8);
        return Stream.generate(() -> {
                    RecordFacts facts = Sample.LARGE
                            .item(random.nextInt(1, Sample.LARGE.records()))
                            .facts();
                    List<Grant> grants = RecordRules.grants(facts);
                    Party party = random.nextBoolean()
                            ? grants.get(random.nextInt(grants.size())).party()
                            : Party.authority(Staff.AUTHORITY);
                    List<Person> members = Staff.PEOPLE.stream()
                            .filter(person -> person.isIn(party))
                            .toList();
                    Person member = members.get(random.nextInt(members.size()));
                    return new DecisionInput(member.deputyFor(List.of()), facts);
                })
                .limit(count)
                .toList();
    }

    /** The parties that have at least this right. */
    List<Party> holders(Right right) {
        return RecordRules.grants(record).stream()
                .filter(grant -> grant.right().atLeast(right))
                .map(Grant::party)
                .distinct()
                .toList();
    }
}
