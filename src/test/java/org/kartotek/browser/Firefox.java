package org.kartotek.browser;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.kartotek.support.Console;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;

/** Gives each test a {@link Browser} that is Firefox, or says loudly why there is none. */
final class Firefox implements ExecutionCondition, ParameterResolver {

    private static final Optional<Path> BROWSER = Chromium.find("FIREFOX", "firefox-esr", "firefox");
    private static final Optional<Path> DRIVER = Chromium.find("GECKODRIVER", "geckodriver");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return BROWSER.isPresent() && DRIVER.isPresent()
                ? ConditionEvaluationResult.enabled("Firefox was found")
                : ConditionEvaluationResult.disabled(Console.skipping(
                        "Firefox was not found. Put firefox and geckodriver on PATH, or set FIREFOX and GECKODRIVER."));
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Browser.class;
    }

    @Override
    public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(BROWSER.orElseThrow())
                .addArguments("-headless")
                .addPreference("intl.accept_languages", "en")
                // Firefox would call its makers as it starts. Only addresses that need no lookup can be reached.
                .addPreference("network.dns.disabled", true)
                .addPreference("network.proxy.type", 0);
        GeckoDriverService service = new GeckoDriverService.Builder()
                .usingDriverExecutable(DRIVER.orElseThrow().toFile())
                .build();
        FirefoxDriver driver = new FirefoxDriver(service, options);
        Browser browser =
                new Browser(driver, "firefox-" + context.getRequiredTestMethod().getName(), driver::quit);
        context.getStore(ExtensionContext.Namespace.create(Firefox.class)).put(parameter.getIndex(), browser);
        return browser;
    }
}
