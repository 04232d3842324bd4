package org.kartotek.benchmark.load;

import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.random.RandomGenerator;
import org.kartotek.access.Party;
import org.kartotek.benchmark.data.Vocabulary;
import org.kartotek.benchmark.server.UserClient;

/** A record that goes through the four saves of the mixed load: it is created, shared and edited, and the share is withdrawn. */
final class SharedRecord {
    private final UserClient owner;
    private final UserClient colleague;
    private int saves;
    private long id;
    private String word = "";
    private String share = "";

    SharedRecord(UserClient owner, UserClient colleague) {
        this.owner = owner;
        this.colleague = colleague;
    }

    ActionKind nextSave() {
        return switch (saves) {
            case 0 -> ActionKind.CREATE;
            case 1 -> ActionKind.SHARE;
            case 2 -> ActionKind.EDIT;
            default -> ActionKind.WITHDRAW;
        };
    }

    boolean isFinished() {
        return saves == 4;
    }

    void save(RandomGenerator random) throws IOException {
        String title = "x" + UUID.randomUUID().toString().replace("-", "");
        switch (nextSave()) {
            case CREATE -> {
                Map<String, String> fields =
                        Map.of("title", title, "text", Vocabulary.text(random, 20), "level", "involved");
                id = owner.send("POST", "/records", fields).get("id").asLong();
                word = title;
            }
            case SHARE -> share = owner.share(id, Party.user(colleague.username()));
            case EDIT -> {
                owner.send("PATCH", "/records/" + id, Map.of("title", title));
                word = title;
            }
            default -> owner.call("DELETE", share, "");
        }
        saves++;
    }

    /** Whether a search finds the record by its latest title, for the owner, and for the colleague exactly while it is shared. */
    boolean isListedCorrectly() throws IOException {
        boolean shared = saves == 2 || saves == 3;
        return hits(colleague) == (shared ? 1 : 0) && hits(owner) == 1;
    }

    private int hits(UserClient user) throws IOException {
        return user.get("/records?q=" + word).get("total").asInt();
    }
}
