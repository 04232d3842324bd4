package org.kartotek.browser;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The browser's window: its size, its theme, its pictures and its console. Only Chromium can emulate. */
record Screen(RemoteWebDriver driver) {

    void size(int width, int height) {
        if (driver instanceof ChromeDriver chromium) {
            chromium.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        } else {
            long tools = (Long) driver.executeScript("return outerHeight - innerHeight");
            driver.manage().window().setSize(new Dimension(width, height + (int) tools));
        }
    }

    /** The medium is "screen" or "print", and the theme "light" or "dark". */
    void emulate(String medium, String theme) {
        ((ChromeDriver) driver)
                .executeCdpCommand(
                        "Emulation.setEmulatedMedia",
                        Map.of(
                                "media",
                                medium,
                                "features",
                                List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
    }

    /** Runs the script in each page from now on, before the page's own. */
    void onEveryPage(String source) {
        ((ChromeDriver) driver).executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", source));
    }

    /** Commands then go to the page that a dialog shows. */
    void enterDialog() {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(() -> driver.findElements(By.cssSelector("dialog iframe")).stream()
                        .anyMatch(WebElement::isDisplayed));
        driver.switchTo().frame(driver.findElement(By.cssSelector("dialog iframe")));
    }

    /** Presses the dialog's last button, after which the dialog is gone. */
    void finishDialog(String button) {
        driver.executeScript(
                "const button = [...document.querySelectorAll('button')].findLast(each => each.textContent == arguments[0]); setTimeout(() => button.click())",
                button);
        driver.switchTo().defaultContent();
    }

    /** Firefox does not give its console to a test. */
    List<String> errors() {
        return driver instanceof ChromeDriver
                ? driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                        .map(LogEntry::getMessage)
                        .toList()
                : List.of();
    }

    void save(String name) {
        try {
            Files.write(
                    Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
