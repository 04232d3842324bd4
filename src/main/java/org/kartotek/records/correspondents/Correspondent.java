package org.kartotek.records.correspondents;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.kartotek.common.Sha256;
import org.kartotek.common.TextFolding;

/** A person or body outside the authority, as they were when this was stored. A part that is not known is empty. */
@Schema(name = "StoredCorrespondent") // The API's document has the plain name for the form that the routes give it.
public record Correspondent(CorrespondentRole role, String name, String email, String address, String identifier)
        implements Serializable {

    /** Stands for the characters of an identifier that a list leaves out. */
    static final String MASK = "•";

    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}.\\p{Pd}]+");
    private static final Pattern OPAQUE_KEY = Pattern.compile("c[0-9a-f]{32}");
    private static final int MOST_SHOWN = 2;
    private static final int SHORTEST_PARTLY_SHOWN = 6;

    /** Two correspondents with the same key are one contact. It is a hash, so that no civil number gets into an address. */
    public String key() {
        if (!plainIdentifier().isEmpty()) {
            return keyOf(plainIdentifier());
        }
        return keyOf(email.isEmpty() ? name + " " + address : email);
    }

    /** The keys that a filter may mean: it takes a key, an identifier, an e-mail address, or a name and postal address. */
    public static List<String> keysMeantBy(String text) {
        return isKey(text) ? List.of(text) : List.of(keyOf(text), keyOf(withoutSeparators(text)));
    }

    public static boolean isKey(String text) {
        return OPAQUE_KEY.matcher(text).matches();
    }

    public String plainIdentifier() {
        return withoutSeparators(identifier);
    }

    /** Shows the first two characters, which tell namesakes apart and are the least secret part of a civil number. */
    public String maskedIdentifier() {
        String plain = plainIdentifier();
        if (plain.isEmpty()) {
            return "";
        }
        boolean isShort = plain.codePointCount(0, plain.length()) < SHORTEST_PARTLY_SHOWN;
        return (isShort ? "" : plain.substring(0, plain.offsetByCodePoints(0, MOST_SHOWN)))
                + MASK.repeat(SHORTEST_PARTLY_SHOWN);
    }

    public Correspondent masked() {
        return new Correspondent(role, name, email, address, maskedIdentifier());
    }

    public Correspondent as(CorrespondentRole other) {
        return new Correspondent(other, name, email, address, identifier);
    }

    /** Whether a letter goes to them. */
    public boolean isAddressee() {
        return role == CorrespondentRole.RECIPIENT || role == CorrespondentRole.COPY;
    }

    /** All but the name on one line, with the identifier masked. */
    public String details() {
        return Stream.of(email, address.replace("\n", ", "), maskedIdentifier())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    public String label() {
        return details().isEmpty() ? name : name + " · " + details();
    }

    /** What a search looks in. An identifier is found with and without its separators. */
    public List<String> searchedTexts() {
        return Stream.of(name, email, address, identifier, plainIdentifier())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    private static String withoutSeparators(String text) {
        return SEPARATORS.matcher(text).replaceAll("");
    }

    private static String keyOf(String text) {
        return "c" + Sha256.of(TextFolding.comparableName(text)).substring(0, 32);
    }
}
