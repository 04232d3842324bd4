package org.kartotek.secondperson;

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
 * @param beneficiaries who gets something by name. The preview may show more
 * @param preview null for an import of records, whose file is not kept
 */
record Effect(
        List<ChangeWording.Line> lines,
        @Nullable String authority,
        Set<String> beneficiaries,
        @Nullable Preview preview) {
    boolean benefits(String username) {
        return beneficiaries.contains(username)
                || (preview != null
                        && preview.summary().lines().stream()
                                .anyMatch(line -> line.gains()
                                        && line.user().party().key().equals(username)));
    }

    String hash() {
        return hashOf(lines);
    }

    static String hashOf(List<ChangeWording.Line> lines) {
        return Sha256.of(lines.stream().map(Object::toString).toArray(String[]::new));
    }
}
