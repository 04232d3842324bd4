package org.kartotek.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What the server said. A town's keys read as they were written, ending in "~". */
public record Answer(HttpResponse<byte[]> response, String ending) {
    public int status() {
        return response.statusCode();
    }

    public String body() {
        return new String(response.body(), StandardCharsets.UTF_8).replace(ending, "~");
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public Answer is(int expected) {
        assertThat(status())
                .as(() -> response.request() + " answered " + body())
                .isEqualTo(expected);
        return this;
    }

    public Answer refused(int expected, String code) {
        is(expected);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(text("code")).as(body()).isEqualTo(code);
        return this;
    }

    public JsonNode json() {
        try {
            return Client.JSON.readTree(body());
        } catch (IOException e) {
            throw new UncheckedIOException(body(), e);
        }
    }

    public String text(String field) {
        return json().required(field).asText(null);
    }

    public String id() {
        return text("id");
    }

    public long total() {
        return is(200).json().required("total").asLong();
    }

    public List<JsonNode> items() {
        return is(200).json().required("items").valueStream().toList();
    }

    /** One field of each item of a list. */
    public List<String> each(String field) {
        return items().stream().map(item -> item.required(field).asText(null)).toList();
    }

    /** The rows of a CSV export, by the names in its header. */
    public List<Map<String, String>> csv() {
        try (CSVParser parser = CSVParser.parse(
                is(200).body().substring(1),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Several fields of each item, with a space between them. */
    public List<String> rows(String... fields) {
        return items().stream()
                .map(item -> Arrays.stream(fields)
                        .map(field -> item.required(field).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
