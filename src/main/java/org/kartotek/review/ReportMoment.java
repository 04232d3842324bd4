package org.kartotek.review;

import java.time.Instant;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.organisation.PersonHistory;

/**
 * The moment that a report is about. {@code sequence} is the last change made by then, and people and their memberships
 * are looked up as they were after it.
 */
public record ReportMoment(long sequence, Instant at, PersonHistory people) {
    public Person person(String username) {
        return people.at(username, sequence);
    }

    public List<Person> members(Party party) {
        return people.membersAt(party, sequence);
    }
}
