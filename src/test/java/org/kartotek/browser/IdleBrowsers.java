package org.kartotek.browser;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.kartotek.support.Portal;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;

/** Keeps Chromium running between tests, since a start with empty caches takes as long as a short test. */
final class IdleBrowsers implements AutoCloseable {
    private final Queue<ChromeDriver> idle = new ConcurrentLinkedQueue<>();

    IdleBrowsers() {
        // They would outlive an interrupted build.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Optional<ChromeDriver> take() {
        return Optional.ofNullable(idle.poll());
    }

    /** A browser that cannot be emptied, such as one with an open alert, is ended. */
    void giveBack(ChromeDriver driver) {
        try {
            empty(driver);
            idle.add(driver);
        } catch (WebDriverException unusable) {
            driver.quit();
        }
    }

    /** Emulation, added scripts and authenticators belong to a tab, and end with it. */
    private static void empty(ChromeDriver driver) {
        Set<String> used = driver.getWindowHandles();
        String fresh = driver.switchTo().newWindow(WindowType.TAB).getWindowHandle();
        used.forEach(tab -> driver.switchTo().window(tab).close());
        driver.switchTo().window(fresh);
        driver.executeCdpCommand("Network.clearBrowserCookies", Map.of());
        if (Portal.address() != null) {
            driver.executeCdpCommand(
                    "Storage.clearDataForOrigin",
                    Map.of("origin", Portal.address().toString(), "storageTypes", "local_storage,indexeddb"));
        }
        driver.manage().logs().get(LogType.BROWSER);
    }

    @Override
    public void close() {
        Stream.generate(idle::poll).takeWhile(Objects::nonNull).forEach(ChromeDriver::quit);
    }
}
