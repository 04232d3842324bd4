package org.kartotek.support;

import fish.payara.arquillian.container.payara.process.OutputLoggingConsumer;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.arquillian.test.spi.LifecycleMethodExecutor;
import org.jboss.arquillian.test.spi.TestRunnerAdaptor;
import org.jboss.arquillian.test.spi.TestRunnerAdaptorBuilder;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The built war on Payara Micro. Arquillian would start a server for each test class; this shares one among all. */
public final class Portal
        implements ExecutionCondition, BeforeAllCallback, AfterEachCallback, AfterAllCallback, TestWatcher {
    public static final String ADMIN_PASSWORD = "admin-password";

    /** Nothing listens here unless a test starts a mail server. */
    public static final int SMTP_PORT = freePort();

    private static final boolean ON_POSTGRESQL = Boolean.getBoolean("kartotek.test.postgresql");

    private static ServerLog log;
    private static URI address;
    private static Client admin;

    public static URI address() {
        return address;
    }

    /** The installation's first account: administrator and auditor, with no unit. */
    public static Client admin() {
        return admin;
    }

    /** What the server has logged during this test. */
    public static ServerLog log() {
        return log;
    }

    public static Path data() {
        return Path.of(System.getProperty("kartotek.test.data")).toAbsolutePath();
    }

    public static int freePort() {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return ON_POSTGRESQL && Postgresql.PROGRAMS.isEmpty()
                ? ConditionEvaluationResult.disabled(Console.skipping(Postgresql.MISSING))
                : ConditionEvaluationResult.enabled("The database is there");
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        if (context.getExecutionMode() == ExecutionMode.CONCURRENT) {
            throw new IllegalStateException("Tests of the shared server take turns, since they share its settings.");
        }
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Server.class);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        log.check();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (log != null) {
            log.check();
        }
    }

    @Override
    public void testFailed(ExtensionContext context, Throwable cause) {
        Console.failed(context, logFile());
    }

    private static Path logFile() {
        return data().resolve("server.log");
    }

    /** Arquillian offers the server's output only by printing it. */
    private static void sendServerOutputToLog() throws IOException {
        PrintStream file = new PrintStream(logFile().toFile(), StandardCharsets.UTF_8);
        StackWalker stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
        System.setOut(new PrintStream(System.out, true, StandardCharsets.UTF_8) {
            @Override
            public void println(String line) {
                if (stack.getCallerClass() == OutputLoggingConsumer.class) {
                    log.add(line);
                    file.println(ServerLog.withoutColours(line));
                } else {
                    super.println(line);
                }
            }
        });
    }

    @RunAsClient
    public static final class Server implements AutoCloseable {
        private final TestRunnerAdaptor arquillian;
        private final Postgresql database;

        @ArquillianResource
        private URL deployedAt;

        public Server() throws Exception {
            System.setProperty(
                    "kartotek.test.data",
                    Files.createTempDirectory(Path.of("target"), "portal").toString());
            System.setProperty("kartotek.test.smtp", "smtp://127.0.0.1:" + SMTP_PORT);
            System.setProperty("kartotek.test.issuer", Provider.issuer());
            database = ON_POSTGRESQL ? new Postgresql(data().resolve("postgres")) : null;
            System.setProperty(
                    "kartotek.test.database",
                    database == null ? "-Dkartotek.test.derby=true" : "-DKARTOTEK_DB_URL=" + database.url());
            log = new ServerLog(data());
            sendServerOutputToLog();
            arquillian = TestRunnerAdaptorBuilder.build();
            arquillian.beforeSuite();
            try {
                arquillian.beforeClass(Server.class, LifecycleMethodExecutor.NO_OP);
            } catch (Exception e) {
                throw new IllegalStateException("The server did not start. Its log is " + logFile(), e);
            }
            // Arquillian fills in the address before a test method, so one has to be named.
            arquillian.before(this, Server.class.getMethod("close"), LifecycleMethodExecutor.NO_OP);
            address = URI.create("http://127.0.0.1:" + deployedAt.getPort());
            log.watchAnswersFrom(address.getPort());
            admin = new Client(address).signIn("admin", ADMIN_PASSWORD);
        }

        @Deployment(testable = false)
        public static WebArchive war() {
            return ShrinkWrap.create(ZipImporter.class, "ROOT.war")
                    .importFrom(new File("target/kartotek.war"))
                    .as(WebArchive.class)
                    .addClass(JobPauses.class);
        }

        @Override
        public void close() throws Exception {
            arquillian.afterClass(Server.class, LifecycleMethodExecutor.NO_OP);
            arquillian.afterSuite();
            arquillian.shutdown();
            if (database != null) {
                database.close();
            }
        }
    }
}
