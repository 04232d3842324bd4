package org.kartotek.browser;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.kartotek.support.Console;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Gives each test a {@link Browser}, or says loudly why there is none. */
final class Chromium implements ExecutionCondition, ParameterResolver {
    private static final Optional<Path> BROWSER = find("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    private static final Optional<Path> DRIVER = find("CHROMEDRIVER", "chromedriver");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (BROWSER.isPresent() && DRIVER.isPresent()) {
            return ConditionEvaluationResult.enabled("Chromium was found");
        }
        return ConditionEvaluationResult.disabled(Console.skipping(
                "Chromium was not found. Put chromium and chromedriver on PATH, or set CHROMIUM and CHROMEDRIVER."));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        IdleBrowsers idle =
                context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(IdleBrowsers.class);
        ChromeDriver driver = idle.take().orElseGet(Chromium::start);
        Browser browser = new Browser(driver, context.getRequiredTestMethod().getName(), () -> idle.giveBack(driver));
        context.getStore(ExtensionContext.Namespace.create(Chromium.class)).put(parameter.getIndex(), browser);
        return browser;
    }

    private static ChromeDriver start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        // The browser's own bars and spare processes double the work of a start.
                        "--disable-features=InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,SpareRendererForSitePerProcess,RenderDocument,AutofillServerCommunication,OptimizationHints,Translate",
                        "--disable-dev-shm-usage",
                        "--lang=en-GB",
                        "--accept-lang=en",
                        "--window-size=1360,1100");
        // Chromium refuses to start its sandbox as root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, Level.SEVERE.getName()));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                        .build(),
                options);
    }

    static Optional<Path> find(String setting, String... names) {
        String given = System.getenv(setting);
        Stream<Path> candidates = given != null
                ? Stream.of(Path.of(given))
                : Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> Arrays.stream(names)
                                .flatMap(name -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe"))));
        return candidates.filter(Files::isExecutable).findFirst();
    }
}
