package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.kartotek.support.Client;
import org.kartotek.support.LoggedChanges;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Holds a form to what every form must do, and remembers which forms, fields and variants have been sent. */
final class FormChecker {
    private static final String LINE_FIELDS = "input:is([type=text], [type=search], [type=password], :not([type]))";

    final Set<String> covered = new TreeSet<>();
    final Set<String> offered = new TreeSet<>();
    private final Browser browser;

    FormChecker(Browser browser) throws IOException {
        this.browser = browser;
        byte[] recorder =
                FormChecker.class.getResourceAsStream("/form-recorder.js").readAllBytes();
        browser.screen().onEveryPage(new String(recorder, StandardCharsets.UTF_8));
    }

    void check(FormUse use, Client auditor, UnaryOperator<String> own) {
        String address = own.apply(use.address.get());
        open(use, address);
        if (checkWrongInputIsRefused(use, auditor, own)) {
            open(use, address);
        }
        use.typed.forEach((label, text) -> browser.fill(label, own.apply(text)));
        send(use);
        use.nextButtons.forEach(browser::press);
        assertThat(use.expected).as("what this use expects").isNotEmpty();
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(Long.getLong("browser.patience", 60)))
                .untilAsserted(() -> assertThat(own.apply(use.stored.apply(browser)))
                        .as(() -> "what is stored, while the page shows " + browser.text())
                        .contains(use.expected.stream().map(own).toList()));
        for (Map<String, Object> sent : notes()) {
            ((List<?>) sent.get("covers")).forEach(name -> covered.add(name.toString()));
            ((List<?>) sent.get("offers")).forEach(name -> offered.add(name.toString()));
        }

        LoggedChanges afterOnce = new LoggedChanges(auditor);
        assertThat((Long) browser.script("return formRecorder.sendLastAgain()")).isLessThan(500);
        assertThat(afterOnce.sinceLastCall())
                .as("changes after sending %s again", use.name)
                .isEmpty();
    }

    private void open(FormUse use, String address) {
        browser.script(
                "[...document.querySelectorAll('form, [data-draft]')].forEach(part => window.kartotekDrafts?.forget(part))");
        use.preparation.accept(browser.open(address));
    }

    /** Half a date, and a name that is nobody's. */
    private boolean checkWrongInputIsRefused(FormUse use, Client auditor, UnaryOperator<String> own) {
        Map<String, String> wrong = new LinkedHashMap<>();
        for (String label : use.typed.keySet()) {
            WebElement field = browser.field(label);
            if (matches(field, ".date-field *, .ui-autocomplete *")) {
                wrong.put(label, matches(field, ".date-field *") ? "31.03" : "Zzyzx");
            }
        }
        if (wrong.isEmpty()) {
            return false;
        }
        LoggedChanges changes = new LoggedChanges(auditor);
        use.typed.forEach((label, text) -> browser.fill(label, wrong.getOrDefault(label, own.apply(text))));
        send(use);
        browser.shows("There is a problem");
        use.typed.forEach((label, text) -> {
            WebElement field = browser.field(label);
            Object kept = browser.script("return arguments[0].value || arguments[0].closest('ul')?.innerText", field);
            Object error = browser.script(
                    "return arguments[0].closest('.field')?.querySelector('.field-error')?.innerText", field);
            if (wrong.containsKey(label)) {
                assertThat((String) kept).as("the text of " + label).contains(wrong.get(label));
                assertThat((String) error).as("the error at " + label).contains(wrong.get(label));
            } else {
                assertThat(kept).as("the text of " + label).isEqualTo(own.apply(text));
            }
        });
        assertThat(changes.sinceLastCall())
                .as("changes after wrong input to %s", use.name)
                .isEmpty();
        return true;
    }

    /** By Enter where the form has a field of one line, and else by its button. */
    private void send(FormUse use) {
        browser.script("formRecorder.clear()");
        if (use.sending != null) {
            use.sending.accept(browser);
            return;
        }
        List<WebElement> lines = use.typed.keySet().stream()
                .map(browser::field)
                .filter(field -> matches(field, LINE_FIELDS))
                .toList();
        if (lines.isEmpty()) {
            browser.press(use.mainAction);
            return;
        }
        // Otherwise Enter would pick a suggestion, if they had come by then.
        browser.script(
                "document.activeElement.blur(); Object.values(window.PrimeFaces?.widgets ?? {}).forEach(widget => widget.deactivate?.())");
        browser.settled()
                .script(
                        "document.querySelectorAll('.ui-autocomplete-panel').forEach(panel => panel.replaceChildren())");
        pressEnter(lines.getLast());
        // A form that loads a new page can leave the old one looking settled.
        await().pollInSameThread().pollDelay(Duration.ZERO).untilAsserted(() -> {
            browser.settled();
            assertThat(notes())
                    .map(sent -> sent.get("button"))
                    .as(() -> "what Enter pressed in " + enters() + ", while the page shows " + browser.text())
                    .containsExactly(use.mainAction);
        });
    }

    /** The key is pressed again only if the browser did not deliver it. One that the page got and ignored is a fault. */
    private void pressEnter(WebElement field) {
        for (int attempt = 0; attempt < 3 && enters().isEmpty(); attempt++) {
            field.sendKeys(Keys.ENTER);
            browser.settled();
        }
    }

    private List<?> enters() {
        return (List<?>) browser.script("return formRecorder.enters()");
    }

    private boolean matches(WebElement field, String selector) {
        return (Boolean) browser.script("return arguments[0].matches(arguments[1])", field, selector);
    }

    @SuppressWarnings("unchecked")
    private List<Map<String, Object>> notes() {
        return (List<Map<String, Object>>) browser.script("return formRecorder.notes()");
    }
}
