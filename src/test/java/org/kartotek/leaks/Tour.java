package org.kartotek.leaks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.kartotek.support.Answer;
import org.kartotek.support.Button;
import org.kartotek.support.Client;
import org.kartotek.support.Session;
import org.kartotek.support.Town;

/** One user's way through every route, page, picker and dialog, and what they were shown. */
final class Tour {
    private static final Map<String, String> TYPED = Map.of(
            "party",
            "user:carl",
            "message",
            "Hello",
            "reply",
            "Hello",
            "successor",
            "user:carl",
            "deputy",
            "user:carl",
            "restriction",
            "unit:it",
            "reason",
            "Please");

    /** The next record and each notice have a number that depends on how many came before. */
    private static final Pattern RUNNING_NUMBERS =
            Pattern.compile("/records(/.*/copies)?\\?preview=true|/cases\\?preview=true|/notices.*");

    /** It would end the session. */
    private static final String END_ALL_TOKENS = "form:all";

    /** By request, in the order in which they were made. */
    final Map<String, String> seen = new LinkedHashMap<>();

    private final Client token;
    private final Client session;
    private final String now;

    Tour(World world, String user, Instant now) {
        token = world.as(user);
        session = Session.signIn(world.visitor(), user, Town.PASSWORD);
        this.now = now.toString();
    }

    /** Previews too, since they change nothing. */
    Tour readRoutes() {
        Routes.all().stream()
                .filter(Routes.Call::reads)
                .forEach(call -> note(
                        call.toString(),
                        send(call),
                        RUNNING_NUMBERS.matcher(call.address()).matches()));
        return this;
    }

    /** Follows each page's exports, and types in its pickers. */
    Tour readPages() throws IOException {
        for (String address : Pages.all()) {
            Answer page = open(address);
            note("page " + address, page);
            Jsoup.parse(page.body()).select("a[href^=/export]").eachAttr("href").stream()
                    .filter(link -> !seen.containsKey("export " + link))
                    .forEach(link -> note("export " + link, session.page(link)));
            typeInPickers(address, page);
        }
        return this;
    }

    /** What is asked of hidden things must be refused, so this makes nothing that would take one of their numbers. */
    Tour writeToWhatIsHidden() {
        Routes.all().stream().filter(call -> !call.reads() && isHidden(call)).forEach(call -> note(call, send(call)));
        String key = Jsoup.parse(open("/home").body()).select("[name=token]").val();
        for (String address : Routes.samples("uploads", "all")) {
            note(
                    "upload " + address,
                    session.with("X-Form-Token", key)
                            .request("POST", address.replace("!", ""), "text/plain", new byte[] {'x'}));
        }
        for (String address : Routes.samples("uploads", "forms")) {
            note(
                    "form " + address,
                    session.request("POST", address.replace("!", "") + "&token=" + key, null, new byte[0]));
        }
        return this;
    }

    /** Opens each dialog and check step. A page that makes a case comes last, and its numbers are not compared. */
    Tour pressButtons() throws IOException {
        Predicate<String> makesCase = address -> address.startsWith("/cases/edit?record=");
        for (String address : Pages.all().stream()
                .sorted(Comparator.comparing(makesCase::test))
                .toList()) {
            for (Button known : Button.on(open(address), TYPED)) {
                Button.on(open(address), TYPED).stream()
                        .filter(button -> button.name().equals(known.name())
                                && !button.name().equals(END_ALL_TOKENS)
                                && !button.name().endsWith(":endSession"))
                        .forEach(button -> press(address, button, makesCase.test(address)));
            }
        }
        return this;
    }

    /** New things get running numbers, so digits are not compared. Tokens are ended last. */
    Tour writeToTheRest() {
        Routes.all().stream()
                .filter(call -> !call.reads() && !isHidden(call))
                .sorted(Comparator.comparing(
                        call -> call.method().equals("DELETE") ? call.address().contains("/tokens") ? 2 : 1 : 0))
                .forEach(call -> note(call.toString(), send(call), true));
        return this;
    }

    /** The share dialog's form comes only with the answer to the button that opens it. */
    private void press(String address, Button button, boolean hasNewNumbers) {
        Answer answer = button.press(session);
        note("button " + address + " " + button.name(), answer, hasNewNumbers);
        if (button.name().endsWith(":share")) {
            typeInPickers(address, answer);
            Button.on(answer, TYPED).stream()
                    .filter(next -> next.name().equals("share:check"))
                    .forEach(next -> press(address, next, hasNewNumbers));
        }
    }

    private void typeInPickers(String address, Answer page) {
        for (String text : List.of("ha", "zq")) {
            Button.pickers(page, text)
                    .forEach(picker ->
                            note("picker " + address + " " + picker.name() + " " + text, picker.press(session)));
        }
    }

    private static boolean isHidden(Routes.Call call) {
        return call.toString().contains("!");
    }

    private Answer send(Routes.Call call) {
        return new Routes.Call(call.method(), filled(call.address()), filled(call.body())).send(token);
    }

    private Answer open(String address) {
        Answer page = session.page(filled(address));
        assertThat(page.body()).as(address).doesNotContain("id=\"waiting\"");
        return page;
    }

    private String filled(String text) {
        return text.replace("!", "").replace("NOW", now);
    }

    private void note(Object request, Answer answer) {
        note(request.toString(), answer, false);
    }

    private void note(String request, Answer answer, boolean hasNewNumbers) {
        assertThat(answer.status()).as(request).isLessThan(500);
        String text = Seen.withoutTimesAndTokens(Seen.in(answer));
        seen.put(request, hasNewNumbers ? text.replaceAll("\\d+", "0") : text);
    }
}
