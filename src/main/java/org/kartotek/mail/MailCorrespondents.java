package org.kartotek.mail;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kartotek.common.Limits;
import org.kartotek.common.input.Input;
import org.kartotek.mail.parsing.ParsedMail;
import org.kartotek.records.correspondents.Correspondent;
import org.kartotek.records.correspondents.CorrespondentRole;
import org.kartotek.records.correspondents.Correspondents;
import org.kartotek.records.correspondents.NewCorrespondent;

/** Reads the correspondents of a mail from its headers, which may be written in any way. */
final class MailCorrespondents {

    private static final int LONGEST_HEADER = 30_000;

    /** A quoted name, an address in angle brackets, a comment, a separator, or a word. */
    private static final Pattern PIECE =
            Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|<[^<>]*+>|\\([^()]*+\\)|[,;]|[^\\s,;<]++");

    private MailCorrespondents() {}

    /** As many as a record can hold, the sender first. */
    static List<Correspondent> of(ParsedMail.Envelope envelope) {
        List<Correspondent> all = Stream.of(
                        senders(envelope),
                        read(envelope.to(), CorrespondentRole.RECIPIENT),
                        read(envelope.copies(), CorrespondentRole.COPY))
                .flatMap(List::stream)
                .distinct()
                .limit(Limits.CORRESPONDENTS)
                .toList();
        while (!Correspondents.fit(all)) {
            all = all.subList(0, all.size() - 1);
        }
        return all;
    }

    /** Whoever is to get the answers is a sender too, since a web form has the citizen there and itself in From. */
    private static List<Correspondent> senders(ParsedMail.Envelope envelope) {
        List<Correspondent> from = read(envelope.from(), CorrespondentRole.SENDER);
        Stream<Correspondent> others = read(envelope.replyTo(), CorrespondentRole.SENDER).stream()
                .filter(other -> !other.email().isEmpty()
                        && from.stream().noneMatch(one -> one.email().equalsIgnoreCase(other.email())));
        return Stream.concat(from.stream(), others).toList();
    }

    /** A comma ends a correspondent only after an address, since a name such as "Holm, Lis" often comes without quotes. */
    static List<Correspondent> read(String header, CorrespondentRole role) {
        List<Correspondent> found = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        String email = "";
        Matcher pieces = PIECE.matcher(Input.shortened(ReceivedMail.clean(header), LONGEST_HEADER) + ";");
        while (pieces.find()) {
            String piece = pieces.group();
            String bare = piece.replaceAll("^[<']|[>']$", "").strip().replaceFirst("^(?i)mailto:", "");
            if (piece.equals(";") || (piece.equals(",") && !email.isEmpty())) {
                add(found, role, name.toString(), email);
                name.setLength(0);
                email = "";
            } else if (piece.startsWith("<")) {
                // Mail goes to what is in the brackets, whatever the name looks like.
                email = NewCorrespondent.isEmail(bare) ? bare : "";
            } else if (email.isEmpty() && NewCorrespondent.isEmail(bare)) {
                email = bare;
            } else if (piece.endsWith(":") && email.isEmpty()) {
                // The name of a group, such as "undisclosed-recipients:".
                name.setLength(0);
            } else {
                String word = unquoted(piece, name.isEmpty());
                name.append(piece.equals(",") ? "" : " ").append(word);
            }
        }
        return found;
    }

    private static String unquoted(String piece, boolean isFirst) {
        boolean isEnclosed = piece.matches("(?s)\".*\"") || (isFirst && piece.matches("(?s)\\(.*\\)"));
        return isEnclosed ? piece.substring(1, piece.length() - 1).replaceAll("\\\\(.)", "$1") : piece;
    }

    private static void add(List<Correspondent> found, CorrespondentRole role, String written, String email) {
        String name = NewCorrespondent.oneLine(written).replaceAll("^[, ]+|[, ]+$", "");
        if (name.length() > Limits.NAME) {
            name = Input.shortened(name, Limits.NAME / 2 - 1);
        }
        if (!name.isEmpty() || !email.isEmpty()) {
            found.add(new Correspondent(role, name.isEmpty() ? email : name, email, "", ""));
        }
    }
}
