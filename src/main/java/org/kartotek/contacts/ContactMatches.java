package org.kartotek.contacts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Counts the distinct contacts among the documents that match, and puts them in order. The parties of cases come first, since
 * they have the fullest details, and then those of the newest records. The order depends on nothing that did not match.
 */
final class ContactMatches {

    private static final int OF_A_CASE = 1 << 30;

    /** A few matches for each wanted contact are usually enough. If not, more are sorted. */
    private static final int CANDIDATES_PER_CONTACT = 4;

    private final BitSet contacts = new BitSet();

    /** A match's rank, and then its place in the other arrays. The lowest comes first. */
    private long[] order = new long[0];

    private int[] documents = new int[0];
    private int[] ordinals = new int[0];
    private int size;

    /** The documents of one holder must come in their own order. */
    void add(int holder, int document, int ordinal) {
        if (size == documents.length) {
            int room = Math.max(256, 2 * size);
            order = Arrays.copyOf(order, room);
            documents = Arrays.copyOf(documents, room);
            ordinals = Arrays.copyOf(ordinals, room);
        }
        int rank = ContactDocuments.idOf(holder) + (ContactDocuments.isCase(holder) ? OF_A_CASE : 0);
        order[size] = (long) (Integer.MAX_VALUE - rank) << Integer.SIZE | size;
        documents[size] = document;
        ordinals[size++] = ordinal;
        contacts.set(ordinal);
    }

    long contacts() {
        return contacts.cardinality();
    }

    /** The first document of each of the first contacts. */
    List<Integer> firstDocuments(int most) {
        for (long candidates = (long) CANDIDATES_PER_CONTACT * most; ; candidates *= CANDIDATES_PER_CONTACT) {
            Map<Integer, Integer> byContact = new LinkedHashMap<>();
            for (long match : lowest((int) Math.min(size, candidates))) {
                if (byContact.size() < most) {
                    byContact.putIfAbsent(ordinals[(int) match], documents[(int) match]);
                }
            }
            if (byContact.size() == most || candidates >= size) {
                return List.copyOf(byContact.values());
            }
        }
    }

    /** In order. It goes backwards, since the newest mostly lie last and few others then enter the heap. */
    private long[] lowest(int count) {
        PriorityQueue<Long> highestFirst = new PriorityQueue<>(Comparator.reverseOrder());
        long limit = Long.MAX_VALUE;
        for (int at = size - 1; at >= 0; at--) {
            if (order[at] < limit) {
                highestFirst.add(order[at]);
                if (highestFirst.size() > count) {
                    limit = highestFirst.remove();
                }
            }
        }
        return highestFirst.stream().mapToLong(Long::longValue).sorted().toArray();
    }
}
