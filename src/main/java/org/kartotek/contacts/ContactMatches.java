package org.kartotek.contacts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.util.FixedBitSet;

/**
 * Counts the distinct contacts among the documents that match, and puts them in order. The parties of cases come first, since
 * they have the fullest details, and then those of the newest records. The order depends on nothing that did not match.
 */
final class ContactMatches {

    private static final int OF_A_CASE = 1 << 30;

    private FixedBitSet contacts = new FixedBitSet(Long.SIZE);
    private final int most;

    /** The first contacts so far, by their places. A place holds a match's rank and then its document, and the lowest comes first. */
    private final TreeMap<Long, Integer> first = new TreeMap<>();

    private final Map<Integer, Long> places = new HashMap<>();
    private long lastPlace = Long.MAX_VALUE;

    ContactMatches(int most) {
        this.most = most;
    }

    /** It is quickest when the newest come first, since few others then get a place. */
    void add(int holder, int document, int ordinal) {
        if (ordinal >= contacts.length()) {
            contacts = FixedBitSet.ensureCapacity(contacts, ordinal);
        }
        contacts.set(ordinal);
        int rank = ContactDocuments.idOf(holder) + (ContactDocuments.isCase(holder) ? OF_A_CASE : 0);
        long place = (long) (Integer.MAX_VALUE - rank) << Integer.SIZE | document;
        if (place < lastPlace) {
            keep(ordinal, place);
        }
    }

    long contacts() {
        return contacts.cardinality();
    }

    /** The first document of each of the first contacts. */
    List<Integer> firstDocuments() {
        return first.keySet().stream().map(Long::intValue).toList();
    }

    private void keep(int ordinal, long place) {
        Long earlier = places.get(ordinal);
        if (earlier != null) {
            if (earlier < place) {
                return;
            }
            first.remove(earlier);
        }
        places.put(ordinal, place);
        first.put(place, ordinal);
        if (first.size() > most) {
            places.remove(first.remove(first.lastKey()));
        }
        if (first.size() == most && most > 0) {
            lastPlace = first.lastKey();
        }
    }
}
