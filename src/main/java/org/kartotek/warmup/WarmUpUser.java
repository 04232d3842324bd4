package org.kartotek.warmup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Does what a case worker does most, with the records and words that the user's own lists show. */
final class WarmUpUser {
    private static final Pattern ID = Pattern.compile("\\{\"id\":\"?(\\d+)\"?,\"number\"");
    private static final Pattern WORD = Pattern.compile("\"title\":\"[^\"]*?(\\p{Alpha}{3,})\"");
    private static final Pattern RESPONSIBLE = Pattern.compile("\"responsible\":\"(user:[\\w.@-]+)\"");
    private static final String RECORDS = "/api/v1/records";

    private static final int PREVIEW_EVERY = 5;

    private final WarmUpClient client;
    private final List<String> records;
    private final List<String> ownRecords;
    private final List<String> cases;
    private final List<String> words;
    private final List<String> colleagues;
    private int round;

    WarmUpUser(WarmUpClient.Target target, int number) throws IOException {
        client = new WarmUpClient(target, OptionalInt.of(number));
        round = number;
        String listed = client.get(RECORDS);
        records = WarmUpClient.find(ID, listed);
        words = WarmUpClient.find(WORD, listed);
        String own = client.get(RECORDS + "?mine=true&status=open");
        ownRecords = WarmUpClient.find(ID, own);
        colleagues = new ArrayList<>(WarmUpClient.find(RESPONSIBLE, listed));
        colleagues.removeAll(WarmUpClient.find(RESPONSIBLE, own));
        cases = WarmUpClient.find(ID, client.get("/api/v1/cases"));
    }

    boolean hasRecords() {
        return !records.isEmpty();
    }

    /** Opens the pages that need only be compiled once. */
    void openOtherPages() throws IOException {
        client.get("/records/edit");
        if (!ownRecords.isEmpty()) {
            client.get("/records/edit?id=" + next(ownRecords));
        }
        if (!cases.isEmpty()) {
            client.get("/cases/view?id=" + next(cases));
        }
    }

    void work() throws IOException {
        round++;
        String word = words.isEmpty() ? "word" : next(words);
        client.get("/home");
        client.get("/records/list");
        client.get("/records/list?q=" + word);
        client.get("/records/list?mine=true&sort=-date");
        client.get("/cases/list");
        client.get(RECORDS + "?q=" + word);
        if (hasRecords()) {
            client.get("/records/view?id=" + next(records));
            client.get("/records/access?id=" + next(records));
            client.get(RECORDS + "/" + next(records));
        }
        save();
    }

    /** The server rolls these back. A page previews each save before it makes it, so some are previews. */
    private void save() throws IOException {
        String preview = round % PREVIEW_EVERY == 0 ? "?preview=true" : "";
        if (ownRecords.isEmpty() || round % 3 == 0) {
            client.send("POST", RECORDS + preview, "{\"title\":\"Title\",\"text\":\"Text\"}");
        } else if (round % 3 == 1 || colleagues.isEmpty()) {
            client.send("PATCH", RECORDS + "/" + next(ownRecords) + preview, "{\"title\":\"Title\"}");
        } else {
            client.send(
                    "POST",
                    RECORDS + "/" + next(ownRecords) + "/shares" + preview,
                    "{\"channel\":\"participant\",\"party\":\"" + next(colleagues) + "\"}");
        }
    }

    private String next(List<String> values) {
        return values.get(round % values.size());
    }
}
