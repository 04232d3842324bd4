package org.kartotek.launcher;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.net.SocketFactory;
import javax.net.ssl.HttpsURLConnection;

/** Starts Payara in this process, with its output in the log. */
final class Server {
    private static final int HEALTH_TIMEOUT_MILLIS = 60_000;
    private static final int WARM_UP_PERCENT = 80;
    private static final Duration LONGEST_USUAL_WARM_UP = Duration.ofSeconds(20);

    private Server() {}

    /** Payara answers 404 and 500 while it starts, so it gets the portal's port only when it is ready. */
    static void start(
            DataFolder folder, Endpoint endpoint, TrustStore trust, boolean demo, Optional<Duration> givenWarmUp)
            throws IOException, CannotStart, InterruptedException, GeneralSecurityException,
                    ReflectiveOperationException {
        PrintStream console = System.out;
        System.setProperty("kartotek.demo", Boolean.toString(demo));
        StartingPort starting = StartingPort.open(endpoint);
        Endpoint interim = endpoint.interim();
        Tls tls = endpoint.tls();
        Runnable endProgress = StartingPort.IndexProgress.printOn(console);
        try {
            boot(folder, trust, interim.port(), resource("preboot.txt") + (tls == null ? "" : tls.configurePayara()));
        } finally {
            endProgress.run();
        }
        // Payara reports that it is ready even if the application failed to deploy.
        if (!isLive(interim)) {
            throw failure(folder);
        }
        // A generated password must not be lost if the server is stopped before it is ready.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> announce(console)));
        Duration warmUp = givenWarmUp.orElseGet(Server::usualWarmUp);
        if (!warmUp.isZero()) {
            warmUp(interim, warmUp);
        }
        new ClassCache(folder, JavaHome.running(), JavaOptions.ofThisProcess()).makeIfListed();
        PayaraListener.moveTo(starting.release());
    }

    /** Starts the application with nothing listening, for a task that needs its services. */
    static void runTask(DataFolder folder, String task) throws IOException, CannotStart {
        PrintStream console = System.out;
        System.setProperty("kartotek.task", task);
        boot(
                folder,
                TrustStore.read(),
                0,
                resource("preboot.txt")
                        + "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.enabled=false\n");
        if (!Boolean.getBoolean("kartotek.taskDone")) {
            throw failure(folder);
        }
        announce(console);
    }

    /** Prints what the application has to say to the operator, once. */
    static void announce(PrintStream console) {
        console.print(Objects.toString(System.clearProperty("kartotek.announcement"), ""));
        console.flush();
    }

    /** A slower machine needs longer for the same number of requests, and the start so far has shown how slow it is. */
    private static Duration usualWarmUp() {
        long millis = ManagementFactory.getRuntimeMXBean().getUptime() * WARM_UP_PERCENT / 100;
        return Duration.ofMillis(Math.min(millis, LONGEST_USUAL_WARM_UP.toMillis()));
    }

    private static void warmUp(Endpoint interim, Duration length)
            throws GeneralSecurityException, ReflectiveOperationException {
        Tls tls = interim.tls();
        PayaraListener.applicationClassLoader()
                .loadClass("org.kartotek.warmup.WarmUp")
                .getMethod("run", SocketFactory.class, int.class, Duration.class)
                .invoke(null, tls == null ? SocketFactory.getDefault() : tls.clientSockets(), interim.port(), length);
    }

    private static CannotStart failure(DataFolder folder) {
        return new CannotStart(System.getProperty(
                "kartotek.failure",
                "The portal did not start. The cause is in " + folder.path().resolve("logs/server-0.log") + "."));
    }

    private static void boot(DataFolder folder, TrustStore trust, int port, String settings) throws IOException {
        Path runtime = folder.runtime();
        Program program = Program.in(folder);
        trust.handToPayara(runtime);
        Path logs = Files.createDirectories(folder.path().resolve("logs"));
        // On several threads, Payara's own services now and then deadlock as they start, and it never comes up.
        System.setProperty("org.glassfish.startupThreadPolicy", "USE_NO_THREADS");
        System.setProperty("kartotek.data", folder.path().toString());
        System.setProperty("kartotek.extractorClassPath", program.extractorClassPath());
        System.setProperty(
                "java.io.tmpdir",
                Files.createDirectories(runtime.resolve("tmp")).toString());
        System.setProperty(
                "fish.payara.micro.BootJar", program.serverJar().toUri().toString());
        Path preboot = Files.writeString(runtime.resolve("preboot.txt"), settings);
        String pattern = logs.toString().replace('\\', '/').replace("%", "%%") + "/server-%g.log";
        Properties logging = new Properties();
        logging.load(new StringReader(resource("logging.properties")));
        logging.setProperty("java.util.logging.FileHandler.pattern", pattern);
        Path loggingFile = runtime.resolve("logging.properties");
        try (OutputStream out = Files.newOutputStream(loggingFile)) {
            logging.store(out, null);
        }
        PrintStream stray = new PrintStream(
                new FileOutputStream(logs.resolve("console.log").toFile()), true, StandardCharsets.UTF_8);
        System.setOut(stray);
        System.setErr(stray);

        // Never --nocluster: it overrides --nohazelcast and listens on every interface.
        String[] arguments = {
            "--nohazelcast",
            "--disablephonehome",
            "--port",
            Integer.toString(Math.max(1, port)),
            "--rootdir",
            Files.createDirectories(runtime.resolve("payara")).toString(),
            "--prebootcommandfile",
            preboot.toString(),
            "--logproperties",
            loggingFile.toString(),
            "--deploy",
            program.webApplication().toString()
        };
        try {
            Properties defaults = new Properties();
            defaults.load(new StringReader(resource("/MICRO-INF/payara-boot.properties")));
            defaults.forEach(System.getProperties()::putIfAbsent);
            Class.forName("fish.payara.micro.impl.PayaraMicroImpl")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) arguments);
        } catch (ReflectiveOperationException e) {
            Logger.getLogger(Server.class.getName()).log(Level.SEVERE, "Payara did not start.", e);
        }
    }

    private static boolean isLive(Endpoint endpoint) {
        try {
            HttpURLConnection health = (HttpURLConnection)
                    endpoint.address().resolve("api/v1/health/live").toURL().openConnection(Proxy.NO_PROXY);
            Tls tls = endpoint.tls();
            if (tls != null) {
                tls.trustIn((HttpsURLConnection) health);
            }
            health.setConnectTimeout(HEALTH_TIMEOUT_MILLIS);
            health.setReadTimeout(HEALTH_TIMEOUT_MILLIS);
            // When its security fails to start, Payara answers everything with an empty 200.
            try (InputStream answer = health.getInputStream()) {
                return new String(answer.readAllBytes(), StandardCharsets.UTF_8).contains("\"live\"");
            } finally {
                health.disconnect();
            }
        } catch (IOException | GeneralSecurityException e) {
            Logger.getLogger(Server.class.getName()).severe("The portal does not answer: " + e);
            return false;
        }
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Server.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
