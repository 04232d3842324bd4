package org.kartotek.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.kartotek.support.Portal;
import org.kartotek.support.Town;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.JavascriptException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Uses the pages by what they say: labels, buttons and links. */
final class Browser implements AutoCloseable {
    private final RemoteWebDriver driver;
    private final String test;
    private final Runnable release;
    private final WebDriverWait wait;
    private URI portal;
    private String expectedStatuses = "4[0-9][0-9]";

    Browser(RemoteWebDriver driver, String test, Runnable release) {
        this.driver = driver;
        this.release = release;
        this.test = test;
        this.wait = new WebDriverWait(
                driver, Duration.ofSeconds(Long.getLong("browser.patience", 60)), Duration.ofMillis(50));
        wait.ignoreAll(List.of(
                StaleElementReferenceException.class,
                ElementNotInteractableException.class,
                JavascriptException.class));
    }

    Browser signIn(Town town, String user) {
        return signIn(Portal.address(), town.own(user + "~"), Town.PASSWORD);
    }

    Browser signInAsAdmin() {
        return signIn(Portal.address(), "admin", Portal.ADMIN_PASSWORD);
    }

    Browser signIn(URI address, String username, String password) {
        portal = address;
        return open("/sign-in")
                .fill("Username", username)
                .fill("Password", password)
                .press("Sign in");
    }

    Browser open(String path) {
        driver.get(path.startsWith("http") ? path : portal.resolve(path).toString());
        return settled();
    }

    /** Opens the page of a record that is known by its route. */
    Browser openRecord(String route) {
        return open(route.replace("/records/", "/records/view?id="));
    }

    String address() {
        return driver.getCurrentUrl().replaceFirst("http://[^/]+", "");
    }

    Browser press(String text) {
        return click(By.xpath("//*[self::button or self::a or self::summary][normalize-space()=\"" + text + "\"]"));
    }

    Browser tick(String labelBeginning) {
        return click(By.xpath("//label[starts-with(normalize-space(), \"" + labelBeginning + "\")]"));
    }

    /** Clicks what has this name for screen readers alone. */
    Browser check(String name) {
        return click(By.cssSelector("[aria-label=\"" + name + "\"]"));
    }

    /** What the link leads to, fetched with the page's session. */
    String fetch(String link) {
        return (String) driver.executeAsyncScript(
                "fetch(arguments[0].href).then(answer => answer.text()).then(arguments[1])",
                visible(By.linkText(link)));
    }

    /** What the server answers when the button's form is sent. */
    String submitted(String button) {
        return (String) driver.executeAsyncScript(
                "const [button, done] = arguments; fetch(button.form.action, {method: 'POST', body: new URLSearchParams(new FormData(button.form, button))}).then(answer => answer.text()).then(done)",
                visible(By.xpath("//button[normalize-space()='" + button + "']")));
    }

    Browser fill(String label, String text) {
        WebElement input = field(label);
        input.clear();
        input.sendKeys(text);
        return this;
    }

    Browser choose(String label, String option) {
        new Select(field(label)).selectByVisibleText(option);
        return settled();
    }

    Browser chooseValue(String label, String value) {
        new Select(field(label)).selectByValue(value);
        return settled();
    }

    Browser pick(String label, String typed) {
        fill(label, typed);
        return click(By.xpath("//*[contains(@class, 'ui-autocomplete-item ')][contains(., \"" + typed + "\")]"));
    }

    Browser back() {
        driver.navigate().back();
        return settled();
    }

    Browser reload() {
        driver.navigate().refresh();
        return settled();
    }

    Object script(String source, Object... arguments) {
        return driver.executeScript(source, arguments);
    }

    Browser attach(String label, Path... files) {
        field(label)
                .sendKeys(Arrays.stream(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        return this;
    }

    Browser write(String text) {
        visible(By.className("ql-editor")).sendKeys(text);
        return this;
    }

    String value(String label) {
        return field(label).getDomProperty("value");
    }

    /** The browser's own reading of the page, which is many times quicker than the driver's. */
    String text() {
        // There is no answer while one page replaces another.
        String text = (String) new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(50))
                .until(any -> script("return document.body?.innerText"));
        return text.replaceAll("\\h+", " ").replaceAll(" ?\n\\s*", "\n").strip();
    }

    String text(String selector) {
        return visible(By.cssSelector(selector)).getText();
    }

    String source() {
        return driver.getPageSource();
    }

    Browser shows(String... texts) {
        wait.withMessage(() -> List.of(texts) + " on " + address() + ", which shows: " + text())
                .until(any -> Arrays.stream(texts).allMatch(text()::contains) && !isFadingIn());
        return this;
    }

    /** Suggestions have their text before they can be seen, or closed. */
    private boolean isFadingIn() {
        return !Boolean.FALSE.equals(
                script("return !!document.querySelector('[class*=overlay-enter]:not([class*=enter-done])')"));
    }

    Browser lacks(String... texts) {
        assertThat(text()).doesNotContain(texts);
        return this;
    }

    Browser isAccessible() {
        Accessibility.check(driver);
        return this;
    }

    /** The window, and the frame that commands go to. */
    Screen screen() {
        return new Screen(driver);
    }

    /** Shows a row of the list in the reading pane. */
    Browser select(String title) {
        By row = By.xpath("//a[@class='row-link']/*[@class='title'][normalize-space()=\"" + title + "\"]");
        // A row that has scrolled under the list's heading counts as visible.
        script("arguments[0].scrollIntoView({block: 'center'})", visible(row));
        return click(row);
    }

    Browser keys(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        return settled();
    }

    /** Any other status from 500 up still fails the test. */
    Browser expectingStatus(int status) {
        expectedStatuses += "|" + status;
        return this;
    }

    Browser loseSession() {
        driver.manage().deleteAllCookies();
        return this;
    }

    /** Each state that is worth a picture is checked too. */
    Browser screenshot(String name) {
        screen().save(name);
        return isAccessible();
    }

    /** Also fails the test if a script broke or the content security policy blocked something. */
    @Override
    public void close() {
        try {
            screen().save("after-" + test);
            assertThat(screen().errors())
                    .allMatch(message -> message.matches(".*a status of (" + expectedStatuses + ").*"));
        } finally {
            release.run();
        }
    }

    WebElement field(String label) {
        return visible(By.xpath(
                "//*[@aria-label=\"%1$s\" or @id=//label[normalize-space()=\"%1$s\"]/@for][self::input or self::select or self::textarea]"
                        .formatted(label)));
    }

    Browser click(By target) {
        wait.withMessage("a click on " + target).until(any -> {
            visible(target).click();
            return true;
        });
        return settled();
    }

    /** The last on the page, since a dialog comes after what it covers. */
    WebElement visible(By target) {
        return wait.withMessage(() -> target + " on " + address() + ", which shows: " + text())
                .until(any -> driver.findElements(target).reversed().stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst()
                        .orElse(null));
    }

    /** Quiet twice in a row, since an answer may send the browser on to another page. */
    Browser settled() {
        AtomicInteger quiet = new AtomicInteger();
        wait.withMessage("the page to settle").until(any -> {
            Object idle = driver.executeScript(
                    "return document.readyState == 'complete' && !document.querySelector('[aria-busy=true]') && (!window.PrimeFaces?.ajax || (PrimeFaces.ajax.Queue.isEmpty() && !document.querySelector('[class*=overlay-enter-active], [class*=overlay-exit-active]') && !jQuery.timers.length))");
            return quiet.updateAndGet(times -> Boolean.TRUE.equals(idle) ? times + 1 : 0) > 1;
        });
        return this;
    }
}
