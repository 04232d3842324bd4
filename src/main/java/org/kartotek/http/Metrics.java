package org.kartotek.http;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.kartotek.common.Refusal;
import org.kartotek.common.Sha256;
import org.kartotek.jobs.JobService;
import org.kartotek.maintenance.NewestBackup;
import org.kartotek.store.InstallationSettings;

/** Serves metrics to a Prometheus that has KARTOTEK_METRICS_TOKEN. No figure or label reveals a record or a user. */
@WebServlet(RequestKind.METRICS)
public class Metrics extends HttpServlet {
    private static final PrometheusRegistry REGISTRY = new PrometheusRegistry();
    private static final Histogram REQUESTS = Histogram.builder()
            .name("kartotek_request_duration_seconds")
            .help("Requests that were let in, or need no sign-in.")
            .classicOnly()
            .withoutExemplars()
            .labelNames("surface", "status")
            .register(REGISTRY);

    private static final Counter REFUSALS = Counter.builder()
            .name("kartotek_requests_refused_total")
            .help("Requests that got 503 because the server was overloaded.")
            .withoutExemplars()
            .labelNames("surface")
            .register(REGISTRY);

    @Inject
    private JobService jobs;

    static void countRefusal(HttpServletRequest request) {
        REFUSALS.labelValues(surface(request)).inc();
    }

    private static String surface(HttpServletRequest request) {
        return RequestKind.isApi(request) ? "api" : "page";
    }

    static void observe(HttpServletRequest request, int status, long nanoseconds) {
        REQUESTS.labelValues(surface(request), status / 100 + "xx").observe(nanoseconds / 1e9);
    }

    @Override
    public void init() {
        JvmMetrics.builder().register(REGISTRY);
        REFUSALS.initLabelValues("api");
        REFUSALS.initLabelValues("page");
        gauge("kartotek_requests_in_progress", "Requests that wait or run.", RequestQueue::inProgress);
        gauge("kartotek_requests_waiting", "Requests that wait to be let in.", RequestQueue::waiting);
        gauge(
                "kartotek_newest_backup_timestamp_seconds",
                "When the newest backup in this node's folder was made.",
                NewestBackup::madeAt);
        gauge("kartotek_jobs_running", "Long jobs that wait or run on this node.", jobs::countOnThisNode);
        gauge("kartotek_disk_free_bytes", "The room left for the data folder.", InstallationSettings::freeBytes);
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // Hashes are compared, so that the time taken says nothing about the token.
        Optional<String> expected =
                InstallationSettings.variable("KARTOTEK_METRICS_TOKEN").map(Sha256::of);
        Optional<String> given = Authentication.bearerToken(request).map(Sha256::of);
        if (expected.isEmpty() || !expected.equals(given)) {
            Problem.of(Refusal.unauthenticated()).send(request, response);
            return;
        }
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        PrometheusTextFormatWriter.create().write(response.getOutputStream(), REGISTRY.scrape());
    }

    private static void gauge(String name, String help, LongSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(gauge -> gauge.call((double) value.getAsLong()))
                .register(REGISTRY);
    }
}
