package org.kartotek.review;

import java.time.Instant;
import java.util.List;
import org.kartotek.access.Party;
import org.kartotek.access.Person;
import org.kartotek.organisation.PersonHistory;

/** A point in time, the last change made by then, and the people to look up as of that change. */
public record ReportMoment(long sequence, Instant at, PersonHistory people) {
    public Person person(String username) {
        return people.at(username, sequence);
    }

    public List<Person> members(Party party) {
        return people.membersAt(party, sequence);
    }
}
