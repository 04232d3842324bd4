package org.kartotek.history;

import java.util.function.Consumer;
import org.kartotek.support.Answer;
import org.kartotek.support.Client;

/** A request, and what the model makes of it if the server accepts it. The actor is null for the administrator. */
record Step(
        String kind, String actor, Client client, String method, String route, Object body, Consumer<Answer> onModel) {
    Answer send() {
        return client.call(method, route, body);
    }

    Answer preview() {
        return client.call(method, route + (route.contains("?") ? "&" : "?") + "preview=true&limit=1000", body);
    }
}
