package org.kartotek.secondperson;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kartotek.common.Sha256;
import org.kartotek.review.ChangeWording;
import org.kartotek.review.Preview;

/**
 * What a held change would do if it were made now.
 *
 * @param lines what it would log, with what widens access first
 * @param authority null if it reaches beyond one
 * @param beneficiaries those whom it names, and those who gain a right by it
 * @param preview null for an import of records, whose file is not kept
 */
record Effect(
        List<ChangeWording.Line> lines,
        @Nullable String authority,
        Set<String> beneficiaries,
        @Nullable Preview preview) {
    /** This reads the index, and so must not be called inside a write. */
    Effect with(Preview rights) {
        Set<String> all = new HashSet<>(beneficiaries);
        all.addAll(rights.gaining());
        return new Effect(lines, authority, all, rights);
    }

    boolean benefits(String username) {
        return beneficiaries.contains(username);
    }

    String hash() {
        return Sha256.of(lines.stream().map(Object::toString).toArray(String[]::new));
    }
}
