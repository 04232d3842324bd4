package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.time.Duration;
import java.util.List;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.remote.RemoteWebDriver;

final class Accessibility {
    private Accessibility() {}

    /** Fails on any violation of WCAG 2.2 AA that axe finds, in either theme, and if the page needs sideways scrolling. */
    static void check(RemoteWebDriver driver) {
        // A button or dialog that is still fading has too little contrast for a moment.
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(20))
                .untilAsserted(() -> checkOnce(driver));
    }

    @SuppressWarnings("deprecation")
    private static void checkOnce(RemoteWebDriver driver) {
        assertThat(new AxeBuilder()
                        .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
                        .disableIframeTesting()
                        // Otherwise each check opens a second window, and loads axe there too.
                        .setLegacyMode(true)
                        .analyze(driver)
                        .getViolations())
                .as(driver.getCurrentUrl())
                .map(rule -> rule.getId() + ": " + rule.getNodes().getFirst().getHtml())
                .isEmpty();
        assertThat(driver.executeScript(
                        "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .as("%s fits its window", driver.getCurrentUrl())
                .isEqualTo(true);
        if (driver instanceof ChromeDriver) {
            checkDarkTheme(driver);
        }
    }

    /** Only the colours differ, and axe is in the page already. */
    private static void checkDarkTheme(RemoteWebDriver driver) {
        Screen screen = new Screen(driver);
        screen.emulate("screen", "dark");
        try {
            // Colours that are still changing belong to neither theme.
            driver.executeScript(
                    "document.getAnimations().filter(each => each instanceof CSSTransition).forEach(each => each.finish())");
            assertThat(
                            (List<?>)
                                    driver.executeAsyncScript(
                                            "axe.run({runOnly: ['color-contrast', 'link-in-text-block'], iframes: false}).then(found => arguments[0](found.violations.map(rule => rule.id + ': ' + rule.nodes[0].html)))"))
                    .as("%s in the dark theme", driver.getCurrentUrl())
                    .isEmpty();
        } finally {
            screen.emulate("screen", "light");
        }
    }
}
