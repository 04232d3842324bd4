package org.kartotek.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kartotek.support.Answer;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.OnBothDatabases;
import org.kartotek.support.Portal;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

@OnBothDatabases
class SendingTwiceIT {
    private final Town town = new Town();

    @ParameterizedTest
    @ValueSource(strings = {"/records", "/cases"})
    void theSameFormSentSeveralTimesAtOnceMakesOneThing(String kind) throws Exception {
        Client session = Session.signIn(new Client(Portal.address()).in(town.own("~")), "anna~", Town.PASSWORD);
        Button save = Button.on(session.page(kind + "/edit"), Map.of("title", "Only once"))
                .getFirst();

        try (ExecutorService senders = Executors.newVirtualThreadPerTaskExecutor()) {
            List<Callable<Answer>> presses = Collections.nCopies(4, () -> save.press(session));
            for (Future<Answer> answer : senders.invokeAll(presses)) {
                assertThat(answer.get().is(200).body()).contains("Only once");
            }
        }

        assertThat(town.as("anna").get(kind).total()).isEqualTo(1);
    }
}
